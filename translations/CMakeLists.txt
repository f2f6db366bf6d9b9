# The English file holds only plural forms. Build the target update_translations after changing a string with %n.
file(GLOB_RECURSE translatable "${PROJECT_SOURCE_DIR}/app/*" "${PROJECT_SOURCE_DIR}/engine/*" "${PROJECT_SOURCE_DIR}/ui/*")
list(FILTER translatable INCLUDE REGEX "\\.(cpp|h)$")
qt_add_translations(scarp_drawing
    TS_FILES scarp_en.ts
    RESOURCE_PREFIX /translations
    SOURCES ${translatable}
    INCLUDE_DIRECTORIES "${PROJECT_SOURCE_DIR}"
    LUPDATE_OPTIONS -pluralonly -locations none -no-obsolete)
