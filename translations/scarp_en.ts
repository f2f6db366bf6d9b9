<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>Histogram</name>
    <message numerus="yes">
        <source>Extra depot moves: %1, on %n day(s)</source>
        <translation>
            <numerusform>Extra depot moves: %1, on %n day</numerusform>
            <numerusform>Extra depot moves: %1, on %n days</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>LevelWording</name>
    <message numerus="yes">
        <source>Crews unload by load, at %n checkpoint(s).</source>
        <translation>
            <numerusform>Crews unload by load, at %n checkpoint.</numerusform>
            <numerusform>Crews unload by load, at %n checkpoints.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SummaryPages</name>
    <message numerus="yes">
        <source>%n trip(s), at a planned cost of %1.</source>
        <translation>
            <numerusform>%n trip, at a planned cost of %1.</numerusform>
            <numerusform>%n trips, at a planned cost of %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>scarp::ActivityBar</name>
    <message numerus="yes">
        <source>%n street(s)</source>
        <translation>
            <numerusform>%n street</numerusform>
            <numerusform>%n streets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Searching: %1. Best objective %2, with %n trip(s).</source>
        <translation>
            <numerusform>Searching: %1. Best objective %2, with %n trip.</numerusform>
            <numerusform>Searching: %1. Best objective %2, with %n trips.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>scarp::FileCommands</name>
    <message numerus="yes">
        <source>%n plan(s) of the sweep would be lost. A project keeps only those that you have opened.</source>
        <translation>
            <numerusform>%n plan of the sweep would be lost. A project keeps only those that you have opened.</numerusform>
            <numerusform>%n plans of the sweep would be lost. A project keeps only those that you have opened.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>scarp::ImportDialog</name>
    <message numerus="yes">
        <source>%n street(s) to serve, with %1 in all. Trips needed: at least %2.</source>
        <translation>
            <numerusform>%n street to serve, with %1 in all. Trips needed: at least %2.</numerusform>
            <numerusform>%n streets to serve, with %1 in all. Trips needed: at least %2.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>scarp::MainWindow</name>
    <message numerus="yes">
        <source>%n task(s) cannot be served. The map shows them dotted, and the notes below it say why.</source>
        <translation>
            <numerusform>%n task cannot be served. The map shows it dotted, and the notes below it say why.</numerusform>
            <numerusform>%n tasks cannot be served. The map shows them dotted, and the notes below it say why.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>scarp::PlanPage</name>
    <message numerus="yes">
        <source>Simulated day %1 costs %2, with %n extra depot move(s).</source>
        <translation>
            <numerusform>Simulated day %1 costs %2, with %n extra depot move.</numerusform>
            <numerusform>Simulated day %1 costs %2, with %n extra depot moves.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>scarp::PlanPanel</name>
    <message numerus="yes">
        <source>%n trip(s), planned cost %1</source>
        <translation>
            <numerusform>%n trip, planned cost %1</numerusform>
            <numerusform>%n trips, planned cost %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n task(s) with %1 in all.</source>
        <translation>
            <numerusform>%n task with %1 in all.</numerusform>
            <numerusform>%n tasks with %1 in all.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>scarp::RemarkList</name>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 and %n more</numerusform>
            <numerusform>%1 and %n more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1, and by %n more</source>
        <translation>
            <numerusform>%1, and by %n more</numerusform>
            <numerusform>%1, and by %n more</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>scarp::StreetDialog</name>
    <message numerus="yes">
        <source>%n street(s)</source>
        <translation>
            <numerusform>%n street</numerusform>
            <numerusform>%n streets</numerusform>
        </translation>
    </message>
</context>
</TS>
