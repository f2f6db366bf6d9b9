

add_library(scarp_test_support STATIC support/brute_force.cpp support/networks.cpp)
target_link_libraries(scarp_test_support PUBLIC scarp_planning Qt6::Test)
target_compile_options(scarp_test_support PRIVATE $<$<CONFIG:Debug>:-Og>)

# Each folder's tests have a label and a build target: "engine" and engine_tests, for example.
function(scarp_test folder name)
    add_executable(${name}_test ${folder}/${name}_test.cpp)
    set_target_properties(${name}_test PROPERTIES
        AUTOMOC ON UNITY_BUILD OFF RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
    # Optimising a test takes longer than running it.
    target_compile_options(${name}_test PRIVATE -O0)
    target_link_libraries(${name}_test PRIVATE scarp_test_support ${ARGN})
    add_dependencies(${folder}_tests ${name}_test)
    add_test(NAME ${name} COMMAND ${name}_test)
    set_tests_properties(${name} PROPERTIES
        LABELS ${folder} ENVIRONMENT "QT_QPA_PLATFORM=offscreen;QT_QPA_PLATFORMTHEME=;QTEST_FUNCTION_TIMEOUT=900000")
endfunction()

add_library(scarp_window_driver STATIC support/row_follower.cpp support/window_driver.cpp)
target_link_libraries(scarp_window_driver PUBLIC scarp_test_support scarp_widgets)

function(scarp_tests_in folder)
    add_custom_target(${folder}_tests)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
    foreach(source ${sources})
        string(REGEX REPLACE ".*/(.*)_test\\.cpp$" "\\1" name "${source}")
        scarp_test(${folder} ${name} ${ARGN})
    endforeach()
endfunction()
scarp_tests_in(engine scarp_export)
scarp_tests_in(threads scarp_jobs)
scarp_tests_in(ui scarp_window_driver Qt6::Network Qt6::PrintSupport)

file(GLOB scripts CONFIGURE_DEPENDS app/test_*.py)
foreach(script ${scripts})
    string(REGEX REPLACE ".*/test_(.*)\\.py$" "\\1" name "${script}")
    add_test(NAME ${name} COMMAND Python3::Interpreter -B -m unittest -v test_${name}
             WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/app")
    set_tests_properties(${name} PROPERTIES LABELS app
        ENVIRONMENT "SCARP_PROGRAM=$<TARGET_FILE:scarp>;SCARP_LUPDATE=$<TARGET_FILE:Qt6::lupdate>;LANGUAGE=en")
endforeach()
set_tests_properties(real_networks reference PROPERTIES SKIP_REGULAR_EXPRESSION "SCARP_SHARED_DIR is not set")

add_executable(window_benchmark benchmarks/window_benchmark.cpp)
set_target_properties(window_benchmark PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(window_benchmark PRIVATE scarp_widgets Qt6::Test)

# Other builds only compile the fuzzer, which keeps it from going stale.
if(SCARP_FUZZ)
    add_executable(read_network_fuzzer fuzz/read_network_fuzzer.cpp)
    target_link_options(read_network_fuzzer PRIVATE -fsanitize=fuzzer)
else()
    add_library(read_network_fuzzer OBJECT fuzz/read_network_fuzzer.cpp)
endif()
target_link_libraries(read_network_fuzzer PRIVATE scarp_export)
