file(GLOB icons CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" icons/*.svg)
qt_add_resources(scarp_widgets resources PREFIX / FILES ${icons} sample/wrenfold.json sample/wrenfold-fleet.csv)

file(GLOB_RECURSE manual CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/docs/*.md" "${PROJECT_SOURCE_DIR}/docs/*.png")
qt_add_resources(scarp_widgets manual PREFIX / BASE "${PROJECT_SOURCE_DIR}" FILES ${manual})
