<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>Histogram</name>
    <message numerus="yes">
        <source>Extra moves: %1, on %n day(s)</source>
        <translation>
            <numerusform>Extra moves: %1, on %n day</numerusform>
            <numerusform>Extra moves: %1, on %n days</numerusform>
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
        <source>%n trip(s), %1 as planned.</source>
        <translation>
            <numerusform>%n trip, %1 as planned.</numerusform>
            <numerusform>%n trips, %1 as planned.</numerusform>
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
        <source>Searching: %1. The best plan so far has %n trip(s).</source>
        <translation>
            <numerusform>Searching: %1. The best plan so far has %n trip.</numerusform>
            <numerusform>Searching: %1. The best plan so far has %n trips.</numerusform>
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
        <source>%n street(s) cannot be served. The map shows them dotted, and the notes below it say why.</source>
        <translation>
            <numerusform>%n street cannot be served. The map shows it dotted, and the notes below it say why.</numerusform>
            <numerusform>%n streets cannot be served. The map shows them dotted, and the notes below it say why.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>scarp::PlanPage</name>
    <message numerus="yes">
        <source>Simulated day %1 costs %2, with %n extra move(s).</source>
        <translation>
            <numerusform>Simulated day %1 costs %2, with %n extra move.</numerusform>
            <numerusform>Simulated day %1 costs %2, with %n extra moves.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>scarp::PlanPanel</name>
    <message numerus="yes">
        <source>%n street(s) to serve, with %1 in all.</source>
        <translation>
            <numerusform>%n street to serve, with %1 in all.</numerusform>
            <numerusform>%n streets to serve, with %1 in all.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trip(s), %1 as planned</source>
        <translation>
            <numerusform>%n trip, %1 as planned</numerusform>
            <numerusform>%n trips, %1 as planned</numerusform>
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
<context>
    <name>scarp::StreetTable</name>
    <message numerus="yes">
        <source>%n street(s)</source>
        <translation>
            <numerusform>%n street</numerusform>
            <numerusform>%n streets</numerusform>
        </translation>
    </message>
</context>
</TS>
