add_library(scarp_document STATIC
    document/background_job.cpp
    document/comparison.cpp
    document/comparison.h
    document/document.cpp
    document/document.h
    document/document_edits.cpp
    document/document_searches.cpp
    document/latest_job.cpp
    document/recovery.cpp
    document/recovery.h)
set_target_properties(scarp_document PROPERTIES AUTOMOC ON)
target_link_libraries(scarp_document PUBLIC scarp_io Qt6::Gui)

add_library(scarp_study STATIC
    study/study.cpp
    study/study_tables.cpp)
target_link_libraries(scarp_study PUBLIC scarp_io)

add_executable(scarp
    cli/arguments.cpp
    cli/check_command.cpp
    cli/compare_command.cpp
    cli/console.cpp
    cli/drawing_session.cpp
    cli/evaluate_command.cpp
    cli/export_command.cpp
    cli/import_arguments.cpp
    cli/main.cpp
    cli/plan_tables.cpp
    cli/results.cpp
    cli/solve_command.cpp
    cli/study_command.cpp)
target_link_libraries(scarp PRIVATE scarp_study scarp_drawing)

add_executable(scarp-planner
    planner/main.cpp)
target_link_libraries(scarp-planner PRIVATE scarp_widgets)

set_source_files_properties(cli/main.cpp planner/main.cpp PROPERTIES COMPILE_DEFINITIONS SCARP_VERSION="${PROJECT_VERSION}")
