file(GLOB commands CONFIGURE_DEPENDS cli/*.cpp)
add_executable(scarp ${commands})
target_link_libraries(scarp PRIVATE scarp_study scarp_drawing)
scarp_precompile(scarp Gui)
scarp_link_optimised_first(scarp)

add_executable(scarp-planner planner/main.cpp)
target_link_libraries(scarp-planner PRIVATE scarp_widgets)
scarp_precompile(scarp-planner Widgets)
scarp_link_optimised_first(scarp-planner)

set_source_files_properties(cli/main.cpp planner/main.cpp PROPERTIES COMPILE_DEFINITIONS SCARP_VERSION="${PROJECT_VERSION}")
