# One program holds all the test classes of a folder, such as engine_tests, and each class is a test with the folder's label.
function(scarp_tests_in folder)
    cmake_parse_arguments(PARSE_ARGV 1 with "" "" "SOURCES;LIBRARIES")
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
    add_executable(${folder}_tests ${sources} support/main.cpp ${with_SOURCES})
    set_target_properties(${folder}_tests PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
    # Optimising a test takes longer than running it.
    target_compile_options(${folder}_tests PRIVATE -O0)
    target_link_libraries(${folder}_tests PRIVATE scarp_test_support Qt6::Test ${with_LIBRARIES})
    scarp_link_optimised_first(${folder}_tests)
    foreach(source ${sources})
        string(REGEX REPLACE ".*/(.*)_test\\.cpp$" "\\1" name "${source}")
        add_test(NAME ${name} COMMAND ${folder}_tests ${name})
        set_tests_properties(${name} PROPERTIES
            LABELS ${folder} ENVIRONMENT "QT_QPA_PLATFORM=offscreen;QT_QPA_PLATFORMTHEME=;QTEST_FUNCTION_TIMEOUT=900000")
    endforeach()
endfunction()

add_library(scarp_test_support STATIC support/brute_force.cpp support/networks.cpp)
target_link_libraries(scarp_test_support PUBLIC scarp_planning Qt6::Core)
target_compile_options(scarp_test_support PRIVATE $<$<CONFIG:Debug>:-Og>)

scarp_tests_in(engine LIBRARIES scarp_export)
scarp_tests_in(threads LIBRARIES scarp_jobs)
scarp_tests_in(ui SOURCES support/row_follower.cpp support/window_driver.cpp LIBRARIES scarp_widgets Qt6::Network Qt6::PrintSupport)

file(GLOB scripts CONFIGURE_DEPENDS app/test_*.py)
foreach(script ${scripts})
    string(REGEX REPLACE ".*/test_(.*)\\.py$" "\\1" name "${script}")
    add_test(NAME ${name} COMMAND Python3::Interpreter -B -m unittest -v test_${name}
             WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/app")
    set_tests_properties(${name} PROPERTIES LABELS app
        ENVIRONMENT "SCARP_PROGRAM=$<TARGET_FILE:scarp>;SCARP_LUPDATE=$<TARGET_FILE:Qt6::lupdate>;LANGUAGE=en")
endforeach()
set_tests_properties(real_networks reference PROPERTIES SKIP_REGULAR_EXPRESSION "SCARP_SHARED_DIR is not set")
# These give the program other people's files, so they run under the address sanitiser too.
set_property(TEST backdrops fleets layer_formats layer_schemas layers learning osm_exports osm_files plan_lists points
    projects road_rules tables workbooks APPEND PROPERTY LABELS readers)

# A new build has no timings to go by, and a long test that starts last leaves the other cores idle.
set_tests_properties(day fleet by_load PROPERTIES COST 1000)
set_tests_properties(decision editing fleets layer_formats layer_schemas learning paper real_networks reference search tipping
    PROPERTIES COST 100)

add_executable(window_benchmark benchmarks/window_benchmark.cpp)
set_target_properties(window_benchmark PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(window_benchmark PRIVATE scarp_widgets Qt6::Test)
scarp_precompile(window_benchmark Widgets)

# Other builds only compile the fuzzer, which keeps it from going stale.
if(SCARP_FUZZ)
    add_executable(readers_fuzzer fuzz/readers_fuzzer.cpp)
    target_link_options(readers_fuzzer PRIVATE -fsanitize=fuzzer)
else()
    add_library(readers_fuzzer OBJECT fuzz/readers_fuzzer.cpp)
endif()
target_link_libraries(readers_fuzzer PRIVATE scarp_project)
scarp_precompile(readers_fuzzer Core)
