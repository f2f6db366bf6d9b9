# Precompiled headers. Each set holds those above it.
set(SCARP_HEADERS_standard algorithm array atomic chrono cmath functional limits map memory mutex numbers numeric optional
    set span stdexcept stop_token string thread tuple unordered_map unordered_set utility variant vector)
set(SCARP_HEADERS_Core ${SCARP_HEADERS_standard} QCoreApplication QDateTime QDir QFileInfo QHash QJsonArray QJsonDocument
    QJsonObject QLocale QRegularExpression QSet QStringList QVariant)
set(SCARP_HEADERS_Gui ${SCARP_HEADERS_Core} QFontMetrics QImage QPainter QPainterPath QPolygonF)
set(SCARP_HEADERS_Widgets ${SCARP_HEADERS_Gui} QAction QApplication QBoxLayout QCheckBox QComboBox QDialog QDialogButtonBox
    QFormLayout QHeaderView QLabel QLineEdit QListWidget QMainWindow QPushButton QSpinBox QTabWidget QTableView QTimer)

# Gives a target one of the sets, and the options that go with it. Targets can share a precompiled header only while
# their options agree, so they should get no others.
function(scarp_precompile target set)
    if(set STREQUAL "standard")
        # The search is here. Under a sanitiser it would be too slow to test without optimisation.
        set(options $<$<CONFIG:Debug>:-Og>)
    else()
        # Nothing that uses Qt is worth the time that -O3 takes to compile.
        set(options $<$<CONFIG:Release>:-O2>)
    endif()
    set(owner scarp_headers_${set})
    if(NOT TARGET ${owner})
        file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/empty.cpp" CONTENT "")
        add_library(${owner} OBJECT "${PROJECT_BINARY_DIR}/empty.cpp")
        list(TRANSFORM SCARP_HEADERS_${set} REPLACE ".+" "<\\0>" OUTPUT_VARIABLE headers)
        target_precompile_headers(${owner} PRIVATE ${headers})
        target_compile_options(${owner} PRIVATE ${options})
        set_target_properties(${owner} PROPERTIES UNITY_BUILD OFF)
        if(TARGET Qt6::${set})
            target_link_libraries(${owner} PRIVATE Qt6::${set})
        endif()
    endif()
    target_compile_options(${target} PRIVATE ${options})
    target_precompile_headers(${target} REUSE_FROM ${owner})
endfunction()

# A library of all the sources in some folders. Headers are listed for the sake of Qt's meta-object compiler.
function(scarp_library name)
    add_library(scarp_${name} STATIC)
    set_target_properties(scarp_${name} PROPERTIES UNITY_BUILD_MODE GROUP)
    foreach(folder ${ARGN})
        file(GLOB_RECURSE files CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
        target_sources(scarp_${name} PRIVATE ${files})
        # A unity build reads headers and instantiates templates once for each folder, which takes most of the time.
        string(MAKE_C_IDENTIFIER ${folder} unit)
        set_source_files_properties(${files} PROPERTIES UNITY_GROUP ${unit})
    endforeach()
    set_property(GLOBAL APPEND PROPERTY SCARP_LIBRARIES scarp_${name})
endfunction()

# The largest set of headers that a library can use, going by what it links.
function(scarp_headers_of target result)
    set(reached ${target})
    set(waiting ${target})
    while(waiting)
        list(POP_FRONT waiting next)
        get_target_property(links ${next} INTERFACE_LINK_LIBRARIES)
        list(APPEND reached ${links})
        list(FILTER links INCLUDE REGEX "^scarp_")
        list(APPEND waiting ${links})
    endwhile()
    set(${result} standard PARENT_SCOPE)
    foreach(module Core Gui Widgets)
        if(Qt6::${module} IN_LIST reached)
            set(${result} ${module} PARENT_SCOPE)
        endif()
    endforeach()
endfunction()

# Call it once all libraries are linked to each other.
function(scarp_precompile_libraries)
    get_property(libraries GLOBAL PROPERTY SCARP_LIBRARIES)
    foreach(library ${libraries})
        scarp_headers_of(${library} set)
        scarp_precompile(${library} ${set})
        if(set STREQUAL "standard")
            set_property(GLOBAL APPEND PROPERTY SCARP_OPTIMISED_LIBRARIES ${library})
        endif()
    endforeach()
endfunction()

# The linker keeps the first copy that it meets of an inline function. Were that a test's, which is not optimised, the
# search would run several times slower. Options come before objects on the linker's command line.
function(scarp_link_optimised_first program)
    get_property(libraries GLOBAL PROPERTY SCARP_OPTIMISED_LIBRARIES)
    foreach(library ${libraries})
        target_link_options(${program} PRIVATE $<TARGET_OBJECTS:${library}>)
    endforeach()
    target_link_libraries(${program} PRIVATE ${libraries})
endfunction()
