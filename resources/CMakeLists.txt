qt_add_resources(scarp_widgets resources PREFIX / FILES
    icons/compare.svg
    icons/fit.svg
    icons/open.svg
    icons/run.svg
    icons/scarp.svg
    icons/sheets.svg
    icons/stop.svg
    icons/zoomIn.svg
    icons/zoomOut.svg
    sample/wrenfold.json)
