scarp_library(support support)
target_link_libraries(scarp_support PUBLIC Threads::Threads)

scarp_library(roads roads)
target_link_libraries(scarp_roads PUBLIC scarp_support PRIVATE Boost::headers)

scarp_library(model model)
target_link_libraries(scarp_model PUBLIC scarp_roads)

scarp_library(risk day risk rules)
target_link_libraries(scarp_risk PUBLIC scarp_model PRIVATE Boost::headers)

scarp_library(settings settings)
target_link_libraries(scarp_settings PUBLIC scarp_risk)

scarp_library(search search)
target_link_libraries(scarp_search PUBLIC scarp_settings PRIVATE Boost::headers)
# In a unit of this size, GCC would stop inlining before it came to the inner loops.
target_compile_options(scarp_search PRIVATE $<$<CXX_COMPILER_ID:GNU>:--param=inline-unit-growth=100>)

scarp_library(planning planning)
target_link_libraries(scarp_planning PUBLIC scarp_search)

scarp_library(files files)
target_link_libraries(scarp_files PUBLIC scarp_support Qt6::Core PRIVATE GDAL::GDAL QuaZip::QuaZip ZLIB::ZLIB)

scarp_library(import import)
target_include_directories(scarp_import SYSTEM PRIVATE "${OSMIUM_INCLUDE_DIR}")
target_link_libraries(scarp_import
    PUBLIC scarp_files scarp_planning
    PRIVATE Boost::headers BZip2::BZip2 EXPAT::EXPAT GDAL::GDAL ZLIB::ZLIB)

scarp_library(project project)
target_link_libraries(scarp_project PUBLIC scarp_import)

scarp_library(export export)
target_link_libraries(scarp_export PUBLIC scarp_project PRIVATE GDAL::GDAL)

scarp_library(study study)
target_link_libraries(scarp_study PUBLIC scarp_export)
