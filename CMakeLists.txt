cmake_minimum_required(VERSION 3.25)
project(Scarp VERSION 0.1.0 DESCRIPTION "Plans refuse, gritting and sweeping rounds under uncertain demand" LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

option(SCARP_SANITIZE "Build with the address and undefined-behaviour sanitisers" OFF)

find_program(CCACHE ccache)
if(CCACHE)
    set(CMAKE_CXX_COMPILER_LAUNCHER "${CCACHE}")
endif()

if(NOT MSVC)
    # Fused multiply-adds would make a seeded run differ between processors.
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers -ffp-contract=off)
endif()
if(SCARP_SANITIZE)
    add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=address,undefined)
endif()
add_compile_definitions(QT_NO_KEYWORDS QT_DISABLE_DEPRECATED_BEFORE=0x060400)
include_directories("${PROJECT_SOURCE_DIR}")

find_package(Threads REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Charts LinguistTools Test)

add_subdirectory(engine)
add_subdirectory(ui)
add_subdirectory(resources)
add_subdirectory(translations)
add_subdirectory(app)

enable_testing()
add_subdirectory(tests)
