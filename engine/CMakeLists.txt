add_library(scarp_support STATIC
    support/error.cpp
    support/parallel.cpp)
target_link_libraries(scarp_support PUBLIC Threads::Threads)

add_library(scarp_network STATIC
    network/depot.cpp
    network/geography.cpp
    network/graph.cpp
    network/hub_labels.cpp
    network/hub_order.cpp
    network/instance.cpp
    network/itinerary.cpp
    network/layout.cpp
    network/network.cpp
    network/plan.cpp
    network/plan_faults.cpp
    network/problem.cpp
    network/road_model.cpp
    network/router.cpp
    network/survey.cpp
    network/turn_graph.cpp
    network/working_day.cpp)
target_link_libraries(scarp_network PUBLIC scarp_support PRIVATE Boost::headers)

add_library(scarp_risk STATIC
    risk/day_sampler.cpp
    risk/demand.cpp
    risk/finishing_time.cpp
    risk/forecast.cpp
    risk/objective.cpp
    risk/simulation.cpp
    risk/statistics.cpp
    risk/trip_profile.cpp)
target_link_libraries(scarp_risk PUBLIC scarp_network PRIVATE Boost::headers)

add_library(scarp_search STATIC
    search/annealer.cpp
    search/augment_merge.cpp
    search/classic_breeder.cpp
    search/crossover.cpp
    search/dispatcher.cpp
    search/fast_breeder.cpp
    search/fleet.cpp
    search/inserter.cpp
    search/local_search.cpp
    search/monitor.cpp
    search/path_scanning.cpp
    search/population.cpp
    search/reconnector.cpp
    search/regions.cpp
    search/repair.cpp
    search/roster.cpp
    search/ruin_recreate.cpp
    search/scorer.cpp
    search/search.cpp
    search/split.cpp
    search/trip_groups.cpp
    search/working_plan.cpp)
target_link_libraries(scarp_search PUBLIC scarp_risk)

add_library(scarp_planning STATIC
    planning/plan_edits.cpp
    planning/planner.cpp
    planning/settings.cpp)
target_link_libraries(scarp_planning PUBLIC scarp_search)

add_library(scarp_io STATIC
    io/archive.cpp
    io/carplib_format.cpp
    io/columns.cpp
    io/day_options.cpp
    io/driving.cpp
    io/files.cpp
    io/gdal_source.cpp
    io/json_format.cpp
    io/json_reader.cpp
    io/layer_format.cpp
    io/nearp_format.cpp
    io/network_builder.cpp
    io/network_json_writer.cpp
    io/network_reader.cpp
    io/node_table.cpp
    io/noding.cpp
    io/numeric_format.cpp
    io/osm_data.cpp
    io/osm_format.cpp
    io/osm_restrictions.cpp
    io/osm_tags.cpp
    io/plan_list.cpp
    io/plan_reader.cpp
    io/report_json.cpp
    io/settings_json.cpp
    io/spreadsheet.cpp
    io/street_map.cpp
    io/table.cpp
    io/table_format.cpp
    io/text.cpp
    project/network_edits.cpp
    project/project.cpp
    project/project_file.cpp
    project/project_json.cpp)
target_include_directories(scarp_io SYSTEM PRIVATE "${OSMIUM_INCLUDE_DIR}")
target_link_libraries(scarp_io
    PUBLIC scarp_planning Qt6::Core
    PRIVATE Boost::headers BZip2::BZip2 EXPAT::EXPAT GDAL::GDAL QuaZip::QuaZip ZLIB::ZLIB)

add_library(scarp_export STATIC
    export/gpx_file.cpp
    export/layer_files.cpp
    export/stage_rows.cpp)
target_link_libraries(scarp_export PUBLIC scarp_io PRIVATE GDAL::GDAL)
