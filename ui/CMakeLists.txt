scarp_library(drawing words drawing sheets)
target_link_libraries(scarp_drawing PUBLIC scarp_export Qt6::Gui PRIVATE Qt6::Svg)

scarp_library(jobs jobs)
target_link_libraries(scarp_jobs PUBLIC scarp_support Qt6::Core)

scarp_library(document document)
target_link_libraries(scarp_document PUBLIC scarp_jobs scarp_project Qt6::Gui)

scarp_library(widgets charts editing import map panels window)
target_link_libraries(scarp_widgets PUBLIC scarp_drawing scarp_document Qt6::Widgets PRIVATE Qt6::Charts Qt6::Network Qt6::PdfWidgets Qt6::PrintSupport)

set_target_properties(scarp_document scarp_widgets PROPERTIES AUTOMOC ON)
