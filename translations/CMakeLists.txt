# After changing a string, build the target update_translations and fill in what is new.
file(GLOB_RECURSE translatable CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/app/*" "${PROJECT_SOURCE_DIR}/engine/*" "${PROJECT_SOURCE_DIR}/ui/*")
list(FILTER translatable INCLUDE REGEX "\\.(cpp|h)$")
list(FILTER translatable EXCLUDE REGEX "/(app/cli|engine/study)/")
set(extract Qt6::lupdate -silent -I "${PROJECT_SOURCE_DIR}" -locations none -no-obsolete ${translatable})

# The English file holds only plural forms.
add_custom_target(update_translations
    COMMAND ${extract} -pluralonly -ts scarp_en.ts
    COMMAND ${extract} -ts scarp_de.ts scarp_fr.ts
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
    VERBATIM)

qt_add_translation(compiled scarp_de.ts scarp_en.ts scarp_fr.ts OPTIONS -silent)
add_custom_target(compiled_translations DEPENDS ${compiled})
add_dependencies(scarp_drawing compiled_translations)
qt_add_resources(scarp_drawing translations PREFIX /translations BASE "${CMAKE_CURRENT_BINARY_DIR}" FILES ${compiled})
