file(GLOB icons CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" icons/*.svg)
qt_add_resources(scarp_widgets resources PREFIX / FILES ${icons} sample/wrenfold.json sample/wrenfold-fleet.csv sample/wrenfold.scarp)

set(SCARP_EXAMPLE_FOLDER "${CMAKE_CURRENT_BINARY_DIR}/example" CACHE INTERNAL "")
set(example wrenfold.osm addresses.csv tickets.csv)
list(TRANSFORM example PREPEND "${SCARP_EXAMPLE_FOLDER}/")
add_custom_command(OUTPUT ${example}
    COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/sample/make_example.py" "${SCARP_EXAMPLE_FOLDER}"
    DEPENDS sample/make_example.py sample/make_town.py sample/scenery.py VERBATIM)
add_custom_target(example_files DEPENDS ${example})
add_dependencies(scarp_widgets example_files)
qt_add_resources(scarp_widgets example PREFIX / BASE "${CMAKE_CURRENT_BINARY_DIR}" FILES ${example})

file(GLOB_RECURSE manual CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/docs/*.md" "${PROJECT_SOURCE_DIR}/docs/*.png")
qt_add_resources(scarp_widgets manual PREFIX / BASE "${PROJECT_SOURCE_DIR}" FILES ${manual})
