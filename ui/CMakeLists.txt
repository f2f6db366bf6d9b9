add_library(scarp_drawing STATIC
    drawing/figure_tables.cpp
    drawing/histogram.cpp
    drawing/map_labels.cpp
    drawing/map_painter.cpp
    drawing/map_projection.cpp
    drawing/map_scene.cpp
    drawing/polyline.cpp
    drawing/wording.cpp
    report/directions.cpp
    report/page_writer.cpp
    report/trip_sheets.cpp)
target_link_libraries(scarp_drawing PUBLIC scarp_io Qt6::Gui)

add_library(scarp_widgets STATIC
    charts/convergence_chart.cpp
    charts/histogram_view.cpp
    charts/line_chart.cpp
    charts/stress_chart.cpp
    import/import_dialog.cpp
    import/import_dialog.h
    import/import_form.cpp
    import/import_form.h
    map/map_view.cpp
    map/map_view.h
    panels/fields.cpp
    panels/figure_view.cpp
    panels/labels.cpp
    panels/objective_names.cpp
    panels/plan_panel.cpp
    panels/plan_panel.h
    panels/remark_list.cpp
    panels/remark_list.h
    panels/settings_panel.cpp
    window/activity_bar.cpp
    window/comparison_page.cpp
    window/comparison_page.h
    window/main_window.cpp
    window/main_window.h
    window/plan_page.cpp)
set_target_properties(scarp_widgets PROPERTIES AUTOMOC ON)
target_link_libraries(scarp_widgets PUBLIC scarp_drawing scarp_document Qt6::Widgets PRIVATE Qt6::Charts)
