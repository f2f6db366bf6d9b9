<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>CompactRows</name>
    <message>
        <source>Times are when a step is planned to end.</source>
        <translation>Die Zeiten sind das geplante Ende jedes Schritts.</translation>
    </message>
    <message>
        <source>Times are hours and minutes since the day began.</source>
        <translation>Die Zeiten sind Stunden und Minuten seit Tagesbeginn.</translation>
    </message>
    <message>
        <source>left side</source>
        <translation>linke Seite</translation>
    </message>
    <message>
        <source>right side</source>
        <translation>rechte Seite</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>to %1</source>
        <translation>bis %1</translation>
    </message>
    <message>
        <source>Drive %1 by %2</source>
        <translation>%1 fahren über %2</translation>
    </message>
    <message>
        <source>%1, and back</source>
        <translation>%1, und zurück</translation>
    </message>
    <message>
        <source>Serve the streets in bold. ↑ ahead, ↖ ↗ bear, ← → turn, ↙ ↘ sharp turn, ↶ U-turn, ○ roundabout, » by main roads. (2nd) is the second junction of that name.</source>
        <translation>Fette Straßen bedienen. ↑ geradeaus, ↖ ↗ halb, ← → abbiegen, ↙ ↘ scharf, ↶ wenden, ○ Kreisverkehr, » über Hauptstraßen. (2.) ist die zweite Kreuzung dieses Namens.</translation>
    </message>
</context>
<context>
    <name>CompactSheet</name>
    <message>
        <source>Start: %1</source>
        <translation>Beginn: %1</translation>
    </message>
</context>
<context>
    <name>ComparisonPage</name>
    <message>
        <source>&amp;Mark streets that changed trip</source>
        <translation>Straßen mit anderer Tour &amp;markieren</translation>
    </message>
    <message>
        <source>Plans compared</source>
        <translation>Verglichene Pläne</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Kennzahlen</translation>
    </message>
    <message>
        <source>Stress test</source>
        <translation>Stresstest</translation>
    </message>
    <message>
        <source>In words</source>
        <translation>In Worten</translation>
    </message>
    <message>
        <source>Plans to &amp;compare</source>
        <translation>Zu &amp;vergleichende Pläne</translation>
    </message>
    <message>
        <source>&amp;Against</source>
        <translation>&amp;Gegenüber</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Show this plan on the large map, with its trips</source>
        <translation>Diesen Plan mit seinen Touren auf der großen Karte zeigen</translation>
    </message>
    <message>
        <source>Simulating the plans on the same days…</source>
        <translation>Die Pläne werden an denselben Tagen simuliert…</translation>
    </message>
    <message>
        <source>Map of %1</source>
        <translation>Karte von %1</translation>
    </message>
    <message>
        <source>Histogram of %1</source>
        <translation>Histogramm von %1</translation>
    </message>
    <message>
        <source>All plans face the same days. Red on a map is where a vehicle often fills up early, and its extra move. Blue bars are days with none, orange with one, and the others with more.</source>
        <translation>Alle Pläne erleben dieselben Tage. Rot zeigt, wo ein Fahrzeug oft zu früh voll ist, und seine Zusatzfahrt. Blaue Balken sind Tage ohne, orange mit einer, die übrigen mit mehr.</translation>
    </message>
    <message>
        <source>The maps are schematics.</source>
        <translation>Die Karten sind schematisch.</translation>
    </message>
</context>
<context>
    <name>ConvergenceChart</name>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Progress of the search</source>
        <translation>Fortschritt der Suche</translation>
    </message>
    <message>
        <source>Better than at first, %</source>
        <translation>Besser als zu Beginn, %</translation>
    </message>
    <message>
        <source>Best plan</source>
        <translation>Bester Plan</translation>
    </message>
</context>
<context>
    <name>Cues</name>
    <message>
        <source>Serve %1</source>
        <translation>%1 bedienen</translation>
    </message>
    <message>
        <source>Serve %1 (%2)</source>
        <translation>%1 bedienen (%2)</translation>
    </message>
    <message>
        <source>As far as: %1</source>
        <translation>Bis: %1</translation>
    </message>
    <message>
        <source>REFILL at: %1</source>
        <translation>NACHLADEN bei: %1</translation>
    </message>
    <message>
        <source>UNLOAD at: %1</source>
        <translation>ENTLADEN bei: %1</translation>
    </message>
</context>
<context>
    <name>Decision</name>
    <message>
        <source>Recommended: %1</source>
        <translation>Empfohlen: %1</translation>
    </message>
    <message>
        <source>No plan can be recommended</source>
        <translation>Kein Plan kann empfohlen werden</translation>
    </message>
    <message>
        <source>It alone serves every street and keeps every rule.</source>
        <translation>Nur er bedient jede Straße und hält jede Regel ein.</translation>
    </message>
    <message>
        <source>It runs late least often.</source>
        <translation>Er wird am seltensten zu spät fertig.</translation>
    </message>
    <message>
        <source>Of the plans that were not set aside, it needs the fewest vehicles.</source>
        <translation>Von den nicht ausgeschiedenen Plänen braucht er die wenigsten Fahrzeuge.</translation>
    </message>
    <message>
        <source>It needs the fewest vehicles.</source>
        <translation>Er braucht die wenigsten Fahrzeuge.</translation>
    </message>
    <message>
        <source>No plan that keeps time needs fewer vehicles, and of those with as few it costs least.</source>
        <translation>Kein pünktlicher Plan braucht weniger Fahrzeuge, und bei gleicher Zahl kostet er am wenigsten.</translation>
    </message>
    <message>
        <source>Of the plans that were not set aside, it costs least once extra moves are counted.</source>
        <translation>Von den nicht ausgeschiedenen Plänen kostet er mit Zusatzfahrten am wenigsten.</translation>
    </message>
    <message>
        <source>It costs least once extra moves are counted.</source>
        <translation>Er kostet mit Zusatzfahrten am wenigsten.</translation>
    </message>
    <message>
        <source>It costs the same as “%1”.</source>
        <translation>Er kostet so viel wie „%1“.</translation>
    </message>
    <message>
        <source>%1 a year</source>
        <translation>%1 im Jahr</translation>
    </message>
    <message>
        <source>%1 a week</source>
        <translation>%1 je Woche</translation>
    </message>
    <message>
        <source>%1 a day</source>
        <translation>%1 am Tag</translation>
    </message>
    <message>
        <source>Against “%1” it saves %2.</source>
        <translation>Gegenüber „%1“ spart er %2.</translation>
    </message>
    <message>
        <source>Against “%1” it costs a further %2.</source>
        <translation>Gegenüber „%1“ kostet er %2 mehr.</translation>
    </message>
    <message>
        <source>%1: %2 in both.</source>
        <translation>%1: %2 bei beiden.</translation>
    </message>
    <message>
        <source>Vehicles</source>
        <translation>Fahrzeuge</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>“%1” (on %2 of days)</source>
        <translation>„%1“ (an %2 der Tage)</translation>
    </message>
    <message>
        <source>Even so, one of its crews runs late on %1 of days. Try a limit on overtime, or more vehicles.</source>
        <translation>Trotzdem wird eines seiner Teams an %1 der Tage zu spät fertig. Versuchen Sie eine Grenze für Überstunden oder mehr Fahrzeuge.</translation>
    </message>
    <message>
        <source>Set aside, since a crew runs late too often: %1.</source>
        <translation>Ausgeschieden, da ein Team zu oft zu spät fertig wird: %1.</translation>
    </message>
    <message>
        <source>Set aside, for leaving streets out or breaking a rule: %1.</source>
        <translation>Ausgeschieden, da Straßen fehlen oder eine Regel verletzt ist: %1.</translation>
    </message>
    <message>
        <source>On the busiest day</source>
        <translation>Am stärksten Tag</translation>
    </message>
    <message>
        <source>Extra moves a week</source>
        <translation>Zusatzfahrten je Woche</translation>
    </message>
    <message>
        <source>Extra moves a day</source>
        <translation>Zusatzfahrten am Tag</translation>
    </message>
    <message>
        <source>On average</source>
        <translation>Im Mittel</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>It costs at most 0.5% more than the cheapest, which has extra moves more often.</source>
        <translation>Er kostet höchstens 0,5 % mehr als der günstigste, der öfter Zusatzfahrten hat.</translation>
    </message>
    <message>
        <source>%1: %2, down from %3.</source>
        <translation>%1: %2, gesunken von %3.</translation>
    </message>
    <message>
        <source>%1: %2, up from %3.</source>
        <translation>%1: %2, gestiegen von %3.</translation>
    </message>
</context>
<context>
    <name>Directions</name>
    <message>
        <source>○ Go round</source>
        <translation>○ Im Kreisel</translation>
    </message>
    <message>
        <source>↑ Ahead</source>
        <translation>↑ Gerade</translation>
    </message>
    <message>
        <source>↖ Bear left</source>
        <translation>↖ Halb links</translation>
    </message>
    <message>
        <source>← Left</source>
        <translation>← Links</translation>
    </message>
    <message>
        <source>↙ Sharp left</source>
        <translation>↙ Scharf links</translation>
    </message>
    <message>
        <source>↗ Bear right</source>
        <translation>↗ Halb rechts</translation>
    </message>
    <message>
        <source>→ Right</source>
        <translation>→ Rechts</translation>
    </message>
    <message>
        <source>↘ Sharp right</source>
        <translation>↘ Scharf rechts</translation>
    </message>
    <message>
        <source>↶ U-turn</source>
        <translation>↶ Wenden</translation>
    </message>
    <message>
        <source>both</source>
        <translation>beide</translation>
    </message>
    <message>
        <source>right</source>
        <translation>rechts</translation>
    </message>
    <message>
        <source>left</source>
        <translation>links</translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>Punkt %1</translation>
    </message>
    <message>
        <source>Via %1</source>
        <translation>Über %1</translation>
    </message>
    <message>
        <source>Head E</source>
        <translation>Nach O</translation>
    </message>
    <message>
        <source>Head NE</source>
        <translation>Nach NO</translation>
    </message>
    <message>
        <source>Head N</source>
        <translation>Nach N</translation>
    </message>
    <message>
        <source>Head NW</source>
        <translation>Nach NW</translation>
    </message>
    <message>
        <source>Head W</source>
        <translation>Nach W</translation>
    </message>
    <message>
        <source>Head SW</source>
        <translation>Nach SW</translation>
    </message>
    <message>
        <source>Head S</source>
        <translation>Nach S</translation>
    </message>
    <message>
        <source>Head SE</source>
        <translation>Nach SO</translation>
    </message>
    <message>
        <source>%1 (left fork)</source>
        <translation>%1 (linker Ast)</translation>
    </message>
    <message>
        <source>%1 (middle fork)</source>
        <translation>%1 (mittlerer Ast)</translation>
    </message>
    <message>
        <source>%1 (right fork)</source>
        <translation>%1 (rechter Ast)</translation>
    </message>
    <message>
        <source>%1 (%2th)</source>
        <extracomment>The second, third or later place of that name along a street, as in &quot;Mill Lane (2nd)&quot;. %2 is the number.</extracomment>
        <translation>%1 (%2.)</translation>
    </message>
    <message>
        <source>%1 (%2st)</source>
        <translation>%1 (%2.)</translation>
    </message>
    <message>
        <source>%1 (%2nd)</source>
        <translation>%1 (%2.)</translation>
    </message>
    <message>
        <source>%1 (%2rd)</source>
        <translation>%1 (%2.)</translation>
    </message>
    <message>
        <source>Exit %1</source>
        <translation>Ausfahrt %1</translation>
    </message>
</context>
<context>
    <name>DriverSheet</name>
    <message>
        <source>Map %1</source>
        <translation>Karte %1</translation>
    </message>
    <message>
        <source>Go on with step %1, %2.</source>
        <translation>Weiter mit Schritt %1, %2.</translation>
    </message>
    <message>
        <source>◆ The way to refill and back, after step %1</source>
        <translation>◆ Der Weg zum Nachladen und zurück, nach Schritt %1</translation>
    </message>
    <message>
        <source>◆ The way to unload and back, after step %1</source>
        <translation>◆ Der Weg zum Entladen und zurück, nach Schritt %1</translation>
    </message>
    <message>
        <source>It adds %1.</source>
        <translation>Das kostet %1 mehr.</translation>
    </message>
    <message>
        <source>If it happens elsewhere, note the step, and come back to it.</source>
        <translation>Geschieht es anderswo, den Schritt notieren und dorthin zurückkehren.</translation>
    </message>
    <message>
        <source>It saves %1.</source>
        <translation>Das spart %1.</translation>
    </message>
    <message>
        <source>Go on with trip %1 at step %2, %3.</source>
        <translation>Weiter mit Tour %1 bei Schritt %2, %3.</translation>
    </message>
    <message>
        <source>◉ Way %1, straight on to the next trip, after step %2</source>
        <translation>◉ Weg %1, direkt zur nächsten Tour, nach Schritt %2</translation>
    </message>
    <message>
        <source>◉ Way %1, to refill and back, after step %2</source>
        <translation>◉ Weg %1, zum Nachladen und zurück, nach Schritt %2</translation>
    </message>
    <message>
        <source>◉ Way %1, to unload and back, after step %2</source>
        <translation>◉ Weg %1, zum Entladen und zurück, nach Schritt %2</translation>
    </message>
</context>
<context>
    <name>FigureTables</name>
    <message>
        <source>h, the cost when no vehicle fills up early</source>
        <translation>h, die Kosten, wenn kein Fahrzeug vorzeitig voll ist</translation>
    </message>
    <message>
        <source>Trips</source>
        <translation>Touren</translation>
    </message>
    <message>
        <source>t, the planned trips</source>
        <translation>t, die geplanten Touren</translation>
    </message>
    <message>
        <source>Days with extra move</source>
        <translation>Tage mit Zusatzfahrt</translation>
    </message>
    <message>
        <source>σH, the standard deviation</source>
        <translation>σH, die Standardabweichung</translation>
    </message>
    <message>
        <source>Half of all days cost no more than this</source>
        <translation>Die Hälfte aller Tage kostet höchstens so viel</translation>
    </message>
    <message>
        <source>The mean cost of the worst day in 20</source>
        <translation>Die mittleren Kosten des schlechtesten von 20 Tagen</translation>
    </message>
    <message>
        <source>Days with overtime</source>
        <translation>Tage mit Überstunden</translation>
    </message>
    <message>
        <source>Spread of working days</source>
        <translation>Streuung der Arbeitstage</translation>
    </message>
    <message>
        <source>The standard deviation of the vehicles&apos; planned days</source>
        <translation>Die Standardabweichung der geplanten Tage der Fahrzeuge</translation>
    </message>
    <message>
        <source>Overlap of areas</source>
        <translation>Überlappung der Gebiete</translation>
    </message>
    <message>
        <source>Further vehicles that serve at a junction, for each junction</source>
        <translation>Weitere Fahrzeuge, die an einer Kreuzung arbeiten, je Kreuzung</translation>
    </message>
    <message>
        <source>Margin of the mean&apos;s difference</source>
        <translation>Unsicherheit der Differenz</translation>
    </message>
    <message>
        <source>Half the 95% confidence interval of the difference in mean cost, on the same simulated days</source>
        <translation>Das halbe 95-%-Konfidenzintervall der Differenz der mittleren Kosten, an denselben simulierten Tagen</translation>
    </message>
    <message>
        <source>the same</source>
        <translation>gleich viel</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 mehr</translation>
    </message>
    <message>
        <source>%1 less</source>
        <translation>%1 weniger</translation>
    </message>
    <message>
        <source>Against “%1”, “%2” costs %3 on paper, %4 on an average day, and %5 on a bad day (1 in 20).</source>
        <translation>Gegenüber „%1“ kostet „%2“ auf dem Papier %3, an einem mittleren Tag %4 und an einem schlechten Tag (1 von 20) %5.</translation>
    </message>
    <message>
        <source>%1. With 95% confidence, the true value lies between %2 and %3.</source>
        <translation>%1. Mit 95&#xa0;% Konfidenz liegt der wahre Wert zwischen %2 und %3.</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formel</translation>
    </message>
    <message>
        <source>Mean trips</source>
        <translation>Touren im Mittel</translation>
    </message>
    <message>
        <source>Trip</source>
        <translation>Tour</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>Fahrzeug</translation>
    </message>
    <message>
        <source>Overloaded trips: %1.</source>
        <translation>Überladene Touren: %1.</translation>
    </message>
    <message>
        <source>Vehicles whose day is longer than the shift: %1.</source>
        <translation>Fahrzeuge, deren Tag länger ist als die Schicht: %1.</translation>
    </message>
    <message>
        <source>Outside the limit: %1.</source>
        <translation>Außerhalb der Grenze: %1.</translation>
    </message>
    <message>
        <source>The formula only approximates this demand, and parts from the simulation. Trust the simulated figures.</source>
        <translation>Die Formel nähert diese Mengen nur an und weicht von der Simulation ab. Vertrauen Sie den simulierten Zahlen.</translation>
    </message>
    <message>
        <source>The search was stopped early, so a better plan may exist.</source>
        <translation>Die Suche wurde vorzeitig beendet; es kann einen besseren Plan geben.</translation>
    </message>
    <message>
        <source>Unloadings chosen</source>
        <translation>Gewählte Entladungen</translation>
    </message>
    <message>
        <source>Added by a level, on an average day</source>
        <translation>Durch eine Schwelle hinzugekommen, an einem mittleren Tag</translation>
    </message>
    <message>
        <source>Unloadings skipped</source>
        <translation>Ausgelassene Entladungen</translation>
    </message>
    <message>
        <source>Planned, but left out by a level, on an average day</source>
        <translation>Geplant, aber durch eine Schwelle ausgelassen, an einem mittleren Tag</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Strecke</translation>
    </message>
    <message>
        <source>Of all trips, as planned</source>
        <translation>Aller Touren, wie geplant</translation>
    </message>
    <message>
        <source>Money a day</source>
        <translation>Ausgaben pro Tag</translation>
    </message>
    <message>
        <source>Vehicles, distance, hours and fees, as planned</source>
        <translation>Fahrzeuge, Strecke, Stunden und Gebühren, wie geplant</translation>
    </message>
    <message>
        <source>Money a year</source>
        <translation>Ausgaben pro Jahr</translation>
    </message>
    <message>
        <source>“%1” done</source>
        <translation>„%1“ fertig</translation>
    </message>
    <message>
        <source>“%1” late</source>
        <translation>„%1“ verspätet</translation>
    </message>
    <message>
        <source>The share of days on which it misses its deadline of %1, extra moves included</source>
        <translation>Der Anteil der Tage, an denen die Frist von %1 verfehlt wird, mit Zusatzfahrten</translation>
    </message>
    <message>
        <source>Against today&apos;s rounds</source>
        <translation>Gegenüber den heutigen Revieren</translation>
    </message>
    <message>
        <source>Streets that change crew</source>
        <translation>Straßen mit anderem Team</translation>
    </message>
    <message>
        <source>Households that change crew</source>
        <translation>Haushalte mit anderem Team</translation>
    </message>
    <message>
        <source>Streets that change day</source>
        <translation>Straßen mit anderem Tag</translation>
    </message>
    <message>
        <source>Households that change day</source>
        <translation>Haushalte mit anderem Tag</translation>
    </message>
    <message>
        <source>Pieces of an area</source>
        <translation>Stücke eines Gebiets</translation>
    </message>
    <message>
        <source>Parts of a round&apos;s work that do not touch, on average</source>
        <translation>Teile eines Reviers, die sich nicht berühren, im Mittel</translation>
    </message>
    <message>
        <source>Weeks with extra move</source>
        <translation>Wochen mit Zusatzfahrt</translation>
    </message>
    <message>
        <source>Streets that change crew: %1 (%2).</source>
        <translation>Straßen mit anderem Team: %1 (%2).</translation>
    </message>
    <message>
        <source>Vehicles, busiest day</source>
        <translation>Fahrzeuge am stärksten Tag</translation>
    </message>
    <message>
        <source>All other figures are for a whole week</source>
        <translation>Alle anderen Zahlen gelten für eine ganze Woche</translation>
    </message>
    <message>
        <source>Note: %1.</source>
        <translation>Hinweis: %1.</translation>
    </message>
    <message>
        <source>When the last street of this priority is planned to end</source>
        <translation>Geplantes Ende der letzten Straße dieser Priorität</translation>
    </message>
    <message>
        <source>%1, median</source>
        <translation>%1, Median</translation>
    </message>
    <message>
        <source>%1, worst 5%</source>
        <translation>%1, schlechteste 5 %</translation>
    </message>
    <message>
        <source>%1, as planned</source>
        <translation>%1, wie geplant</translation>
    </message>
    <message>
        <source>Change: %1 as planned, %2 on average, days with extra move from %3 to %4.</source>
        <translation>Änderung: %1 wie geplant, %2 im Mittel, Tage mit Zusatzfahrt von %3 auf %4.</translation>
    </message>
    <message>
        <source>%1, average week</source>
        <translation>%1, mittlere Woche</translation>
    </message>
    <message>
        <source>%1, average day</source>
        <translation>%1, mittlerer Tag</translation>
    </message>
    <message>
        <source>Mean H, with extra moves</source>
        <translation>Mittel von H, mit Zusatzfahrten</translation>
    </message>
    <message>
        <source>%1, bad week</source>
        <translation>%1, schlechte Woche</translation>
    </message>
    <message>
        <source>%1, bad day</source>
        <translation>%1, schlechter Tag</translation>
    </message>
    <message>
        <source>%1, spread</source>
        <translation>%1, Streuung</translation>
    </message>
    <message>
        <source>The chance that any vehicle fills up early, P{T &gt; t}</source>
        <translation>Die Wahrscheinlichkeit, dass ein Fahrzeug zu früh voll ist, P{T &gt; t}</translation>
    </message>
    <message>
        <source>Weeks with overtime</source>
        <translation>Wochen mit Überstunden</translation>
    </message>
    <message>
        <source>The chance that any vehicle passes its shift</source>
        <translation>Die Wahrscheinlichkeit, dass ein Fahrzeug seine Schicht überschreitet</translation>
    </message>
    <message>
        <source>The mean work of all crews, with extra moves and without breaks</source>
        <translation>Die mittlere Arbeit aller Teams, mit Zusatzfahrten und ohne Pausen</translation>
    </message>
    <message>
        <source>For %1 working days, with extra moves and overtime</source>
        <translation>Für %1 Arbeitstage, mit Zusatzfahrten und Überstunden</translation>
    </message>
    <message>
        <source>Mean T, with extra moves; σT is %1</source>
        <translation>Mittel von T, mit Zusatzfahrten; σT ist %1</translation>
    </message>
    <message>
        <source>Streets</source>
        <translation>Straßen</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Ladung</translation>
    </message>
    <message>
        <source>Fills up</source>
        <translation>Voll</translation>
    </message>
    <message>
        <source>Takes</source>
        <translation>Dauert</translation>
    </message>
    <message>
        <source>The network has changed since this plan was made. The figures are for the network as it is now.</source>
        <translation>Das Netz hat sich geändert, seit dieser Plan entstand. Die Zahlen gelten für das jetzige Netz.</translation>
    </message>
    <message>
        <source>Streets in no trip: %1.</source>
        <translation>Straßen in keiner Tour: %1.</translation>
    </message>
    <message>
        <source>It is passed only 1 time in 20. Rarer days than that can still lift the average above it</source>
        <translation>Das wird nur in 1 von 20 Fällen überschritten. Noch seltenere Tage können das Mittel trotzdem darüber heben</translation>
    </message>
    <message>
        <source>Crew hours a week</source>
        <translation>Teamstunden je Woche</translation>
    </message>
    <message>
        <source>Crew hours a day</source>
        <translation>Teamstunden am Tag</translation>
    </message>
</context>
<context>
    <name>GpxWriter</name>
    <message>
        <source>Depot</source>
        <translation>Depot</translation>
    </message>
    <message>
        <source>Refill site</source>
        <translation>Ladestelle</translation>
    </message>
    <message>
        <source>Unloading site</source>
        <translation>Entladestelle</translation>
    </message>
    <message>
        <source>Vehicle %1, trip %2</source>
        <translation>Fahrzeug %1, Tour %2</translation>
    </message>
    <message>
        <source>Trip %1</source>
        <translation>Tour %1</translation>
    </message>
    <message>
        <source>Vehicle %1</source>
        <translation>Fahrzeug %1</translation>
    </message>
    <message>
        <source>End of the day</source>
        <translation>Tagesende</translation>
    </message>
</context>
<context>
    <name>Histogram</name>
    <message>
        <source>3 or more</source>
        <translation>ab 3</translation>
    </message>
    <message>
        <source>%1 of a day; bar height is the share of days</source>
        <translation>%1 eines Tages; Höhe: Anteil der Tage</translation>
    </message>
    <message>
        <source>Planned %1</source>
        <translation>Geplant %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>None, but an unloading was:</source>
        <translation>Keine, aber eine Entladung wurde:</translation>
    </message>
    <message>
        <source>chosen</source>
        <translation>gewählt</translation>
    </message>
    <message>
        <source>skipped</source>
        <translation>ausgelassen</translation>
    </message>
    <message>
        <source>Unloadings on such a day: %1 chosen, %2 skipped</source>
        <translation>Entladungen an einem solchen Tag: %1 gewählt, %2 ausgelassen</translation>
    </message>
    <message>
        <source>%1 of a week; bar height is the share of weeks</source>
        <translation>%1 einer Woche; die Höhe ist der Anteil der Wochen</translation>
    </message>
    <message>
        <source>Average %1</source>
        <translation>Mittel %1</translation>
    </message>
    <message>
        <source>1 in 20 over %1</source>
        <translation>1 von 20 über %1</translation>
    </message>
    <message>
        <source>Extra moves:</source>
        <translation>Zusatzfahrten:</translation>
    </message>
    <message>
        <source>From %1 to under %2</source>
        <translation>Von %1 bis unter %2</translation>
    </message>
    <message numerus="yes">
        <source>Extra moves: %1, on %n day(s)</source>
        <translation>
            <numerusform>Zusatzfahrten: %1, an %n Tag</numerusform>
            <numerusform>Zusatzfahrten: %1, an %n Tagen</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Junctions</name>
    <message>
        <source>Dead end</source>
        <translation>Straßenende</translation>
    </message>
    <message>
        <source>Node %1</source>
        <translation>Knoten %1</translation>
    </message>
    <message>
        <source>Roundabout</source>
        <translation>Kreisverkehr</translation>
    </message>
    <message>
        <source>Unnamed road</source>
        <translation>Straße ohne Namen</translation>
    </message>
    <message>
        <source>Junction</source>
        <translation>Kreuzung</translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>Punkt %1</translation>
    </message>
    <message>
        <source>Mid-street</source>
        <translation>Im Straßenverlauf</translation>
    </message>
    <message>
        <source>Edge of the map</source>
        <translation>Kartenrand</translation>
    </message>
</context>
<context>
    <name>LearnCommand</name>
    <message>
        <source>Tickets and saved models</source>
        <translation>Wiegescheine und gespeicherte Modelle</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Choose the tickets</source>
        <translation>Wiegescheine wählen</translation>
    </message>
    <message>
        <source>Save the model</source>
        <translation>Modell speichern</translation>
    </message>
    <message>
        <source>model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Demand model</source>
        <translation>Mengenmodell</translation>
    </message>
</context>
<context>
    <name>LevelWording</name>
    <message>
        <source>After point %1</source>
        <translation>Nach Punkt %1</translation>
    </message>
    <message>
        <source>At the end of %1</source>
        <translation>Am Ende von %1</translation>
    </message>
    <message>
        <source>%1: go and refill.</source>
        <translation>%1: nachladen.</translation>
    </message>
    <message>
        <source>%1: go and tip.</source>
        <translation>%1: entladen.</translation>
    </message>
    <message>
        <source>%1: carry on, unless the load has run out.</source>
        <translation>%1: weiterfahren, sofern die Ladung nicht verbraucht ist.</translation>
    </message>
    <message>
        <source>%1: carry on, unless the vehicle is full.</source>
        <translation>%1: weiterfahren, sofern das Fahrzeug nicht voll ist.</translation>
    </message>
    <message>
        <source>%1: under %2 (%3) left, go and refill; otherwise carry on.</source>
        <translation>%1: bei weniger als %2 (%3) Rest nachladen, sonst weiterfahren.</translation>
    </message>
    <message>
        <source>%1: over %2 (%3), go and tip; otherwise carry on.</source>
        <translation>%1: bei mehr als %2 (%3) entladen, sonst weiterfahren.</translation>
    </message>
    <message>
        <source>Refill</source>
        <translation>Nachladen</translation>
    </message>
    <message>
        <source>Tip</source>
        <translation>Entladen</translation>
    </message>
    <message>
        <source>Carry on</source>
        <translation>Weiterfahren</translation>
    </message>
    <message>
        <source>Refill under %1</source>
        <translation>Nachladen unter %1</translation>
    </message>
    <message>
        <source>Tip over %1</source>
        <translation>Entladen über %1</translation>
    </message>
    <message>
        <source>Finding levels for tipping by load…</source>
        <translation>Schwellen für das Entladen nach Ladung werden gesucht…</translation>
    </message>
    <message>
        <source>No level would help this plan, so crews unload as planned.</source>
        <translation>Keine Schwelle würde diesem Plan helfen, daher wird wie geplant entladen.</translation>
    </message>
    <message>
        <source>That saves %1 on an average day.</source>
        <translation>Das spart an einem mittleren Tag %1.</translation>
    </message>
    <message>
        <source>That costs %1 more on an average day.</source>
        <translation>Das kostet an einem mittleren Tag %1 mehr.</translation>
    </message>
    <message numerus="yes">
        <source>Crews unload by load, at %n checkpoint(s).</source>
        <translation>
            <numerusform>Entladen wird nach Ladung, an %n Prüfpunkt.</numerusform>
            <numerusform>Entladen wird nach Ladung, an %n Prüfpunkten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Only the simulated figures include the levels.</source>
        <translation>Nur die simulierten Zahlen enthalten die Schwellen.</translation>
    </message>
</context>
<context>
    <name>ManualSearch</name>
    <message>
        <source>No page has these words. The manual is in English.</source>
        <translation>Keine Seite enthält diese Wörter. Das Handbuch ist auf Englisch.</translation>
    </message>
</context>
<context>
    <name>MapFurniture</name>
    <message>
        <source>Schematic: laid out from road distances, not a true map</source>
        <translation>Schema: aus Straßenentfernungen berechnet, keine echte Karte</translation>
    </message>
    <message>
        <source>No scale: the coordinates have no known unit</source>
        <translation>Kein Maßstab: Die Einheit der Koordinaten ist unbekannt</translation>
    </message>
    <message>
        <source>%1 · A fictional town</source>
        <translation>%1 · Eine erfundene Stadt</translation>
    </message>
    <message>
        <source>N</source>
        <extracomment>North, on a map</extracomment>
        <translation>N</translation>
    </message>
</context>
<context>
    <name>MapLayer</name>
    <message>
        <source>&amp;Backdrop</source>
        <translation>&amp;Hintergrund</translation>
    </message>
    <message>
        <source>Checkpoint</source>
        <translation>Prüfpunkt</translation>
    </message>
    <message>
        <source>Chosen unloading</source>
        <translation>Gewählte Entladung</translation>
    </message>
    <message>
        <source>Skipped unloading</source>
        <translation>Ausgelassene Entladung</translation>
    </message>
    <message>
        <source>Chose to unload</source>
        <translation>Entladen gewählt</translation>
    </message>
    <message>
        <source>Carried on</source>
        <translation>Weitergefahren</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>Extra move</source>
        <translation>Zusatzfahrt</translation>
    </message>
    <message>
        <source>Runs out</source>
        <translation>Leer</translation>
    </message>
    <message>
        <source>Fills up</source>
        <translation>Voll</translation>
    </message>
    <message>
        <source>Trip %1</source>
        <translation>Tour %1</translation>
    </message>
    <message>
        <source>Trip %1: %2</source>
        <translation>Tour %1: %2</translation>
    </message>
    <message>
        <source>In no trip</source>
        <translation>In keiner Tour</translation>
    </message>
    <message>
        <source>Street &amp;names</source>
        <translation>Straßen&amp;namen</translation>
    </message>
    <message>
        <source>&amp;Points</source>
        <translation>&amp;Punkte</translation>
    </message>
    <message>
        <source>Cut, split or closed</source>
        <translation>Gekappt, geteilt oder gesperrt</translation>
    </message>
    <message>
        <source>Serving</source>
        <translation>Bedienen</translation>
    </message>
    <message>
        <source>To be served</source>
        <translation>Zu bedienen</translation>
    </message>
    <message>
        <source>Only driven</source>
        <translation>Nur befahren</translation>
    </message>
    <message>
        <source>Travelling</source>
        <translation>Leerfahrt</translation>
    </message>
    <message>
        <source>&amp;Travel lines</source>
        <translation>&amp;Leerfahrten</translation>
    </message>
    <message>
        <source>Point not placed</source>
        <translation>Punkt nicht zugeordnet</translation>
    </message>
    <message>
        <source>Cannot be served</source>
        <translation>Nicht bedienbar</translation>
    </message>
</context>
<context>
    <name>ObjectiveNames</name>
    <message>
        <source>%1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>%1 + k·σH</source>
        <translation>%1 + k·σH</translation>
    </message>
    <message>
        <source>%1 + k·mean T</source>
        <translation>%1 + k·Mittel T</translation>
    </message>
    <message>
        <source>%1 + k·σT</source>
        <translation>%1 + k·σT</translation>
    </message>
    <message>
        <source>%1, P{T &gt; t} ≤ ε</source>
        <translation>%1, P{T &gt; t} ≤ ε</translation>
    </message>
    <message>
        <source>%1, P{T &gt; t + m} ≤ ε</source>
        <translation>%1, P{T &gt; t + m} ≤ ε</translation>
    </message>
    <message>
        <source>%1, σH ≤ ε</source>
        <translation>%1, σH ≤ ε</translation>
    </message>
    <message>
        <source>%1, σT ≤ ε</source>
        <translation>%1, σT ≤ ε</translation>
    </message>
    <message>
        <source>%1, each p ≤ ε</source>
        <translation>%1, jedes p ≤ ε</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>mean H</source>
        <translation>Mittel H</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 plus k times the spread of cost</source>
        <translation>%1 plus k-mal die Streuung der Kosten</translation>
    </message>
    <message>
        <source>%1 plus k for each trip, extra ones included</source>
        <translation>%1 plus k je Tour, Zusatzfahrten eingeschlossen</translation>
    </message>
    <message>
        <source>%1 plus k times the spread of the number of trips</source>
        <translation>%1 plus k-mal die Streuung der Tourenzahl</translation>
    </message>
    <message>
        <source>The lowest %1.</source>
        <translation>Die geringsten %1.</translation>
    </message>
    <message>
        <source>The lowest %1, with the chance of more than m extra moves within the limit.</source>
        <translation>Die geringsten %1, wobei die Wahrscheinlichkeit von mehr als m Zusatzfahrten in der Grenze bleibt.</translation>
    </message>
    <message>
        <source>The lowest %1, with the spread of cost within the limit.</source>
        <translation>Die geringsten %1, wobei die Streuung der Kosten in der Grenze bleibt.</translation>
    </message>
    <message>
        <source>The lowest %1, with the spread of the number of trips within the limit.</source>
        <translation>Die geringsten %1, wobei die Streuung der Tourenzahl in der Grenze bleibt.</translation>
    </message>
    <message>
        <source>planned cost</source>
        <translation>geplanten Kosten</translation>
    </message>
    <message>
        <source>mean cost</source>
        <translation>mittleren Kosten</translation>
    </message>
    <message>
        <source>The lowest %1, with the chance of any extra move within the limit.</source>
        <translation>Die geringsten %1, wobei die Wahrscheinlichkeit einer Zusatzfahrt in der Grenze bleibt.</translation>
    </message>
    <message>
        <source>The lowest %1, with each trip&apos;s chance of filling up within the limit.</source>
        <translation>Am niedrigsten: %1. Die Wahrscheinlichkeit, zu früh voll zu sein, bleibt bei jeder Tour in der Grenze.</translation>
    </message>
</context>
<context>
    <name>PageWriter</name>
    <message>
        <source>Page %1</source>
        <translation>Seite %1</translation>
    </message>
    <message>
        <source>This page is empty, so that each trip has a leaf of its own.</source>
        <translation>Diese Seite ist leer, damit jede Tour ihr eigenes Blatt hat.</translation>
    </message>
</context>
<context>
    <name>Panel</name>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>&amp;Comparison</source>
        <translation>&amp;Vergleich</translation>
    </message>
    <message>
        <source>Click a bar to see such a day on all maps. Scroll to zoom them, and drag to pan.</source>
        <translation>Ein Klick auf einen Balken zeigt einen solchen Tag auf allen Karten. Mausrad zoomt, Ziehen verschiebt.</translation>
    </message>
    <message>
        <source>Simulated days</source>
        <translation>Simulierte Tage</translation>
    </message>
    <message>
        <source>Notes (%1)</source>
        <translation>Hinweise (%1)</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Plan</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>Streets</source>
        <translation>Straßen</translation>
    </message>
    <message>
        <source>Stress test</source>
        <translation>Stresstest</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Abwägung</translation>
    </message>
    <message>
        <source>&amp;Sweep</source>
        <translation>&amp;Abwägung</translation>
    </message>
    <message>
        <source>Click a point, or double-click a row, to open its plan.</source>
        <translation>Ein Klick auf einen Punkt oder ein Doppelklick auf eine Zeile öffnet den Plan.</translation>
    </message>
    <message>
        <source>Working days</source>
        <translation>Arbeitstage</translation>
    </message>
</context>
<context>
    <name>PlanEditor</name>
    <message>
        <source>Start a plan by hand</source>
        <translation>Plan von Hand beginnen</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>Von Hand</translation>
    </message>
    <message>
        <source>Move streets</source>
        <translation>Straßen verschieben</translation>
    </message>
    <message>
        <source>Give to another vehicle</source>
        <translation>Anderem Fahrzeug zuteilen</translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation>Umordnen</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Umkehren</translation>
    </message>
    <message>
        <source>Serve the other way</source>
        <translation>In Gegenrichtung bedienen</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Teilen</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Zusammenlegen</translation>
    </message>
    <message>
        <source>Lock or unlock</source>
        <translation>Fixieren oder freigeben</translation>
    </message>
    <message>
        <source>Change the type of vehicle</source>
        <translation>Fahrzeugtyp ändern</translation>
    </message>
    <message>
        <source>Move to another day</source>
        <translation>Auf einen anderen Tag verschieben</translation>
    </message>
</context>
<context>
    <name>Preferences</name>
    <message>
        <source>Preferences</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>It applies from the next start. French and German are model-translated.</source>
        <translation>Sie gilt ab dem nächsten Start. Französisch und Deutsch wurden von einem Sprachmodell übersetzt.</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Farben</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>&amp;Paper</source>
        <translation>&amp;Papier</translation>
    </message>
    <message>
        <source>&amp;Units on sheets</source>
        <translation>&amp;Einheiten auf Blättern</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Metrisch</translation>
    </message>
    <message>
        <source>Imperial</source>
        <translation>Angloamerikanisch</translation>
    </message>
    <message>
        <source>Compact: a leaf for each trip</source>
        <translation>Kompakt: ein Blatt je Tour</translation>
    </message>
    <message>
        <source>Full: every turn on a map</source>
        <translation>Ausführlich: jede Abbiegung auf einer Karte</translation>
    </message>
    <message>
        <source>&amp;Sheets</source>
        <translation>&amp;Blätter</translation>
    </message>
</context>
<context>
    <name>RouteMap</name>
    <message>
        <source>Serving</source>
        <translation>Bedienen</translation>
    </message>
    <message>
        <source>Travelling</source>
        <translation>Leerfahrt</translation>
    </message>
    <message>
        <source>A detail map starts</source>
        <translation>Beginn einer Detailkarte</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Gesperrt</translation>
    </message>
</context>
<context>
    <name>SelfCheckChart</name>
    <message>
        <source>Should be passed, % of days</source>
        <translation>Soll überschritten, % der Tage</translation>
    </message>
    <message>
        <source>Check against later days</source>
        <translation>Prüfung an späteren Tagen</translation>
    </message>
    <message>
        <source>Was passed, % of days</source>
        <translation>Überschritten, % der Tage</translation>
    </message>
    <message>
        <source>A perfect forecast</source>
        <translation>Perfekte Vorhersage</translation>
    </message>
    <message>
        <source>Each round&apos;s own levels</source>
        <translation>Schwellen jedes Reviers</translation>
    </message>
    <message>
        <source>The factors, as in plans</source>
        <translation>Faktoren, wie in Plänen</translation>
    </message>
</context>
<context>
    <name>SideWays</name>
    <message>
        <source>Coming this way, the turn is: %1</source>
        <translation>Von hier kommend gilt: %1</translation>
    </message>
</context>
<context>
    <name>StepPages</name>
    <message>
        <source>SERVE</source>
        <translation>BEDIENEN</translation>
    </message>
    <message>
        <source>TRAVEL</source>
        <translation>FAHREN</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Street</source>
        <translation>Straße</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>Verbrauch</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Ladung</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>Schritt %1</translation>
    </message>
    <message>
        <source>steps %1 to %2</source>
        <translation>Schritte %1 bis %2</translation>
    </message>
</context>
<context>
    <name>StreetTitles</name>
    <message>
        <source>Slip road</source>
        <translation>Rampe</translation>
    </message>
    <message>
        <source>Unnamed road</source>
        <translation>Straße ohne Namen</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 zu %2</translation>
    </message>
    <message>
        <source>%1 off %2</source>
        <translation>%1 ab %2</translation>
    </message>
    <message>
        <source>%1 near %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>Motorway</source>
        <translation>Autobahn</translation>
    </message>
    <message>
        <source>Trunk road</source>
        <translation>Schnellstraße</translation>
    </message>
    <message>
        <source>Main road</source>
        <translation>Hauptstraße</translation>
    </message>
    <message>
        <source>Secondary road</source>
        <translation>Landstraße</translation>
    </message>
    <message>
        <source>Local through road</source>
        <translation>Verbindungsstraße</translation>
    </message>
    <message>
        <source>Minor road</source>
        <translation>Nebenstraße</translation>
    </message>
    <message>
        <source>Residential street</source>
        <translation>Wohnstraße</translation>
    </message>
    <message>
        <source>Home zone</source>
        <translation>Verkehrsberuhigter Bereich</translation>
    </message>
    <message>
        <source>Service road</source>
        <translation>Zufahrt</translation>
    </message>
    <message>
        <source>Pedestrian street</source>
        <translation>Fußgängerzone</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Feldweg</translation>
    </message>
    <message>
        <source>Bus road</source>
        <translation>Busstraße</translation>
    </message>
    <message>
        <source>Footway</source>
        <translation>Fußweg</translation>
    </message>
    <message>
        <source>Cycleway</source>
        <translation>Radweg</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Pfad</translation>
    </message>
    <message>
        <source>Road of unknown kind</source>
        <translation>Straße unbekannter Art</translation>
    </message>
    <message>
        <source>%1, slip road</source>
        <translation>%1, Rampe</translation>
    </message>
</context>
<context>
    <name>StressChart</name>
    <message>
        <source>Stress test</source>
        <translation>Stresstest</translation>
    </message>
    <message>
        <source>What happens in a heavy week: the same simulated days, with every street lighter or heavier.</source>
        <translation>Was in einer starken Woche geschieht: dieselben simulierten Tage, mit weniger oder mehr auf jeder Straße.</translation>
    </message>
    <message>
        <source>Stress test of the cost</source>
        <translation>Stresstest der Kosten</translation>
    </message>
    <message>
        <source>Stress test of the extra moves</source>
        <translation>Stresstest der Zusatzfahrten</translation>
    </message>
    <message>
        <source>Extra move, % of days</source>
        <translation>Zusatzfahrt, % der Tage</translation>
    </message>
    <message>
        <source>%1, mean</source>
        <translation>%1, Mittel</translation>
    </message>
    <message>
        <source>Change in all quantities, %</source>
        <translation>Änderung aller Mengen, %</translation>
    </message>
</context>
<context>
    <name>SummaryPages</name>
    <message>
        <source>Vehicles: %1.</source>
        <translation>Fahrzeuge: %1.</translation>
    </message>
    <message>
        <source>the plan leaves it out</source>
        <translation>der Plan lässt sie aus</translation>
    </message>
    <message>
        <source>Not served by any trip</source>
        <translation>Von keiner Tour bedient</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>%1: plans compared</source>
        <translation>%1: Pläne im Vergleich</translation>
    </message>
    <message>
        <source>All plans face the same days. The best value in each row is bold, and differences from %1 are in brackets.</source>
        <translation>Alle Pläne durchlaufen dieselben Tage. Der beste Wert jeder Zeile ist fett, Unterschiede zu %1 stehen in Klammern.</translation>
    </message>
    <message numerus="yes">
        <source>%n trip(s), %1 as planned.</source>
        <translation>
            <numerusform>%n Tour, %1 wie geplant.</numerusform>
            <numerusform>%n Touren, %1 wie geplant.</numerusform>
        </translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>Punkt %1</translation>
    </message>
    <message>
        <source>Streets, or parts of them</source>
        <translation>Straßen oder Teile davon</translation>
    </message>
    <message>
        <source>%1: which plan to take</source>
        <translation>%1: welcher Plan zu wählen ist</translation>
    </message>
    <message>
        <source>“Tight” fills vehicles to the brim.</source>
        <translation>„Knapp“ füllt die Fahrzeuge bis zum Rand.</translation>
    </message>
    <message>
        <source>“Slack” fills them only to the share given.</source>
        <translation>„Reserve“ füllt sie nur bis zum genannten Anteil.</translation>
    </message>
    <message>
        <source>“Law” leaves room where filling up early would be dear, and more of it with a higher k.</source>
        <translation>„Verteilung“ lässt Platz, wo ein zu früh volles Fahrzeug teuer wäre, und mit höherem k mehr davon.</translation>
    </message>
    <message>
        <source>An extra move is an unplanned drive to unload or refill. The best value of each figure is bold. Every plan was tried on the same simulated days, whose quantities vary.</source>
        <translation>Eine Zusatzfahrt ist eine ungeplante Fahrt zum Entladen oder Nachfüllen. Der beste Wert jeder Kennzahl ist fett. Jeder Plan wurde an denselben simulierten Tagen erprobt, deren Mengen schwanken.</translation>
    </message>
    <message>
        <source>The trips of “%1”</source>
        <translation>Die Touren von „%1“</translation>
    </message>
</context>
<context>
    <name>SweepPage</name>
    <message>
        <source>Plans of the sweep</source>
        <translation>Pläne der Abwägung</translation>
    </message>
    <message>
        <source>Streets that change crew</source>
        <translation>Straßen mit anderem Team</translation>
    </message>
    <message>
        <source>%1, spread from day to day</source>
        <translation>%1, Streuung von Tag zu Tag</translation>
    </message>
    <message>
        <source>%1, saved</source>
        <translation>%1, gespart</translation>
    </message>
    <message>
        <source>%1, mean</source>
        <translation>%1, Mittel</translation>
    </message>
    <message>
        <source>Filled points are the plans that no other beats on both axes. A sweep searches less than a comparison, so its figures for the same k can differ.</source>
        <translation>Gefüllte Punkte sind Pläne, die kein anderer auf beiden Achsen schlägt. Eine Abwägung sucht kürzer als ein Vergleich, daher können ihre Zahlen für dasselbe k abweichen.</translation>
    </message>
    <message>
        <source>The recommendation follows when the sweep has ended.</source>
        <translation>Die Empfehlung folgt, wenn die Abwägung beendet ist.</translation>
    </message>
    <message>
        <source>There has been no sweep of this network yet.</source>
        <translation>Für dieses Netz gibt es noch keine Abwägung.</translation>
    </message>
    <message>
        <source>Keep a plan of the sweep</source>
        <translation>Plan aus der Abwägung übernehmen</translation>
    </message>
</context>
<context>
    <name>Timeline</name>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>Grey: refilling. Bracket: the finish on 9 days in 10.</source>
        <translation>Grau: Nachladen. Klammer: Ende an 9 von 10 Tagen.</translation>
    </message>
    <message>
        <source>Grey: unloading. Bracket: the finish on 9 days in 10.</source>
        <translation>Grau: Entladen. Klammer: Ende an 9 von 10 Tagen.</translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation>Überstd.</translation>
    </message>
    <message>
        <source>End of shift</source>
        <translation>Schichtende</translation>
    </message>
    <message>
        <source>Vehicle %1</source>
        <translation>Fahrzeug %1</translation>
    </message>
    <message>
        <source>Hatched: the break.</source>
        <translation>Schraffiert: die Pause.</translation>
    </message>
    <message>
        <source>Due: %1</source>
        <translation>Frist: %1</translation>
    </message>
    <message>
        <source>%1 is planned to take %2.
On 9 days in 10 it takes between %3 and %4.</source>
        <translation>%1 soll %2 brauchen.
An 9 von 10 Tagen dauert es zwischen %3 und %4.</translation>
    </message>
</context>
<context>
    <name>TripScript</name>
    <message>
        <source>REFILL at: %1</source>
        <translation>NACHLADEN bei: %1</translation>
    </message>
    <message>
        <source>UNLOAD at: %1</source>
        <translation>ENTLADEN bei: %1</translation>
    </message>
    <message>
        <source>Trip %1 of %2</source>
        <translation>Tour %1 von %2</translation>
    </message>
    <message>
        <source>Vehicle %1</source>
        <translation>Fahrzeug %1</translation>
    </message>
    <message>
        <source>Starts at: %1.</source>
        <translation>Start: %1.</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>Planned time: %1, from %2 to %3.</source>
        <translation>Geplante Dauer: %1, von %2 bis %3.</translation>
    </message>
    <message>
        <source>Planned time: %1.</source>
        <translation>Geplante Dauer: %1.</translation>
    </message>
    <message>
        <source>Expected use: %1 of %2. The vehicle runs out early on %3 of days.</source>
        <translation>Erwarteter Verbrauch: %1 von %2. Das Fahrzeug ist an %3 der Tage vorzeitig leer.</translation>
    </message>
    <message>
        <source>Expected load: %1 of %2. The vehicle fills up early on %3 of days.</source>
        <translation>Erwartete Ladung: %1 von %2. Das Fahrzeug ist an %3 der Tage vorzeitig voll.</translation>
    </message>
    <message>
        <source>This trip is overloaded: the vehicle does not hold all that is expected.</source>
        <translation>Diese Tour ist überladen: Das Fahrzeug fasst nicht alles, was erwartet wird.</translation>
    </message>
    <message>
        <source>◉ Checkpoint %1, after step %2. %3</source>
        <translation>◉ Prüfpunkt %1, nach Schritt %2. %3</translation>
    </message>
    <message>
        <source>Driver</source>
        <translation>Fahrer</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>Fahrzeug</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Start time</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>End time</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Weight in</source>
        <translation>Gewicht Einfahrt</translation>
    </message>
    <message>
        <source>Weight out</source>
        <translation>Gewicht Ausfahrt</translation>
    </message>
    <message>
        <source>Extra moves</source>
        <translation>Zusatzfahrten</translation>
    </message>
    <message>
        <source>To carry on, follow way %1, at the end of this trip&apos;s steps.</source>
        <translation>Zum Weiterfahren dem Weg %1 am Ende der Schritte dieser Tour folgen.</translation>
    </message>
    <message>
        <source>To refill, follow way %1, at the end of this trip&apos;s steps.</source>
        <translation>Zum Nachladen dem Weg %1 am Ende der Schritte dieser Tour folgen.</translation>
    </message>
    <message>
        <source>To tip, follow way %1, at the end of this trip&apos;s steps.</source>
        <translation>Zum Entladen dem Weg %1 am Ende der Schritte dieser Tour folgen.</translation>
    </message>
    <message>
        <source>◉ Checkpoint %1. %2</source>
        <translation>◉ Prüfpunkt %1. %2</translation>
    </message>
    <message>
        <source>Checkpoint %1</source>
        <translation>Prüfpunkt %1</translation>
    </message>
    <message>
        <source>◆ Most likely to run out here. If so, refill at %1 and come back.</source>
        <translation>◆ Hier geht die Ladung am ehesten aus. Dann bei %1 nachfüllen und zurückkommen.</translation>
    </message>
    <message>
        <source>◆ Most likely to be full here. If so, unload at %1 and come back.</source>
        <translation>◆ Hier ist das Fahrzeug am ehesten voll. Dann bei %1 entladen und zurückkommen.</translation>
    </message>
    <message>
        <source>◆ Most likely to run out here, after step %1. If so, follow the way to refill and back, at the end of this trip&apos;s steps.</source>
        <translation>◆ Hier, nach Schritt %1, ist das Fahrzeug am ehesten leer. Folgen Sie dann dem Weg zum Nachladen und zurück, am Ende der Schritte dieser Tour.</translation>
    </message>
    <message>
        <source>◆ Most likely to be full here, after step %1. If so, follow the way to unload and back, at the end of this trip&apos;s steps.</source>
        <translation>◆ Hier, nach Schritt %1, ist das Fahrzeug am ehesten voll. Folgen Sie dann dem Weg zum Entladen und zurück, am Ende der Schritte dieser Tour.</translation>
    </message>
    <message>
        <source>This trip&apos;s work on “%1” is done. Planned: %2. Deadline: %3.</source>
        <translation>Die Arbeit dieser Tour an „%1“ ist getan. Geplant: %2. Frist: %3.</translation>
    </message>
    <message>
        <source>BREAK of %1, from %2 to %3</source>
        <translation>PAUSE von %1, von %2 bis %3</translation>
    </message>
    <message>
        <source>BREAK of %1</source>
        <translation>PAUSE von %1</translation>
    </message>
    <message>
        <source>Go on with trip %1.</source>
        <translation>Weiter mit Tour %1.</translation>
    </message>
    <message>
        <source>The day ends at the depot.</source>
        <translation>Der Tag endet am Depot.</translation>
    </message>
    <message>
        <source>The day ends at: %1.</source>
        <translation>Der Tag endet hier: %1.</translation>
    </message>
    <message>
        <source>May run out</source>
        <translation>Evtl. leer</translation>
    </message>
    <message>
        <source>May be full</source>
        <translation>Evtl. voll</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Depot</source>
        <translation>Depot</translation>
    </message>
    <message>
        <source>Refill site %1</source>
        <translation>Ladestelle %1</translation>
    </message>
    <message>
        <source>Tip %1</source>
        <translation>Entladestelle %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The shift is %1.</source>
        <translation>Die Schicht dauert %1.</translation>
    </message>
    <message>
        <source>There is no shift.</source>
        <translation>Es gibt keine Schichtgrenze.</translation>
    </message>
    <message>
        <source>Refilling: %1.</source>
        <translation>Nachladen: %1.</translation>
    </message>
    <message>
        <source>Unloading: %1.</source>
        <translation>Entladen: %1.</translation>
    </message>
    <message>
        <source>Vehicles serve at %1 and travel at %2.</source>
        <translation>Die Fahrzeuge bedienen mit %1 und fahren mit %2.</translation>
    </message>
    <message>
        <source>Handling a full load takes a further %1.</source>
        <translation>Der Umschlag einer vollen Ladung dauert weitere %1.</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>Tight</source>
        <translation>Knapp</translation>
    </message>
    <message>
        <source>Slack, %1</source>
        <translation>Reserve, %1</translation>
    </message>
    <message>
        <source>Law, k = %1</source>
        <translation>Verteilung, k = %1</translation>
    </message>
    <message>
        <source>Law, each trip ≤ %1</source>
        <translation>Verteilung, jede Tour ≤ %1</translation>
    </message>
    <message>
        <source>Each street follows the Poisson law</source>
        <translation>Jede Straße folgt der Poisson-Verteilung</translation>
    </message>
    <message>
        <source>Each street varies by %1 (%2 law)</source>
        <translation>Jede Straße schwankt um %1 (%2verteilung)</translation>
    </message>
    <message>
        <source>%1 (a fictional town)</source>
        <translation>%1 (eine erfundene Stadt)</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, Zeile %2: %3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Scarp met an internal fault: %1</source>
        <translation>In Scarp ist ein interner Fehler aufgetreten: %1</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>each round by %1</source>
        <translation>jedes Revier um %1</translation>
    </message>
    <message>
        <source>the whole day by %1</source>
        <translation>der ganze Tag um %1</translation>
    </message>
    <message>
        <source>%1 (%2 law)</source>
        <translation>%1 (Verteilung: %2)</translation>
    </message>
    <message>
        <source>the pace by %1</source>
        <translation>das Tempo um %1</translation>
    </message>
    <message>
        <source>This variation is assumed.</source>
        <translation>Diese Schwankung ist angenommen.</translation>
    </message>
    <message>
        <source>Days and rounds vary as in %1.</source>
        <translation>Tage und Reviere schwanken wie in %1.</translation>
    </message>
    <message>
        <source>%1. %2 Simulated days: %3.</source>
        <translation>%1. %2 Simulierte Tage: %3.</translation>
    </message>
    <message>
        <source>%1, by load</source>
        <translation>%1, nach Ladung</translation>
    </message>
    <message>
        <source>%2%1</source>
        <extracomment>A sum, %1, with the sign of its currency, %2.</extracomment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>A vehicle holds %1.</source>
        <translation>Ein Fahrzeug fasst %1.</translation>
    </message>
    <message>
        <source>Types of vehicle: %1.</source>
        <translation>Fahrzeugtypen: %1.</translation>
    </message>
    <message>
        <source>Depot %1</source>
        <translation>Depot %1</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Finish %1</source>
        <translation>Ziel %1</translation>
    </message>
    <message>
        <source>Days start at %1.</source>
        <translation>Die Tage beginnen um %1.</translation>
    </message>
    <message>
        <source>A break of %1 is due after %2.</source>
        <translation>Eine Pause von %1 ist nach %2 fällig.</translation>
    </message>
    <message>
        <source>Crews that share the work: %1.</source>
        <translation>Teams, die sich die Arbeit teilen: %1.</translation>
    </message>
    <message>
        <source>Each type of vehicle has its own shift.</source>
        <translation>Jeder Fahrzeugtyp hat seine eigene Schicht.</translation>
    </message>
    <message>
        <source>Vehicles serve at %1 and travel at each road&apos;s own speed.</source>
        <translation>Die Fahrzeuge bedienen mit %1 und fahren mit dem Tempo der jeweiligen Straße.</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Heute</translation>
    </message>
    <message>
        <source>About %1 left.</source>
        <translation>Noch etwa %1.</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Entfernung</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation>%1 Punkte</translation>
    </message>
    <message>
        <source>Fills vehicles to the brim: cheapest on paper, but they often fill up early.</source>
        <translation>Füllt Fahrzeuge bis zum Rand: auf dem Papier am günstigsten, aber oft vorzeitig voll.</translation>
    </message>
    <message>
        <source>Leaves the same margin free in every vehicle.</source>
        <translation>Lässt in jedem Fahrzeug dieselbe Reserve frei.</translation>
    </message>
    <message>
        <source>Weighs the chance and the cost of filling up early, trip by trip.</source>
        <translation>Wägt Tour für Tour Risiko und Kosten eines vorzeitig vollen Fahrzeugs ab.</translation>
    </message>
    <message>
        <source>Keep %1</source>
        <translation>%1 behalten</translation>
    </message>
    <message>
        <source>Law, ≤ %1 of days</source>
        <translation>Verteilung, ≤ %1 der Tage</translation>
    </message>
    <message>
        <source>Law, goal %1</source>
        <translation>Verteilung, Ziel %1</translation>
    </message>
    <message>
        <source>%1 (outdated)</source>
        <translation>%1 (veraltet)</translation>
    </message>
    <message>
        <source>Street %1</source>
        <translation>Straße %1</translation>
    </message>
    <message>
        <source>On paper, %1.</source>
        <translation>Auf Papier: %1.</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>The project or network to open.</source>
        <translation>Das zu öffnende Projekt oder Netz.</translation>
    </message>
    <message>
        <source>Open the sample town.</source>
        <translation>Öffnet die Beispielstadt.</translation>
    </message>
</context>
<context>
    <name>scarp::ActivityBar</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Finding the ways between all streets. Stop cancels.</source>
        <translation>Die Wege zwischen allen Straßen werden berechnet. Stopp bricht ab.</translation>
    </message>
    <message>
        <source>%1 (%2 of %3)</source>
        <translation>%1 (%2 von %3)</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Click a street to select it, or double-click for its trip. Shift and drag selects many. Scroll to zoom, and drag to pan.</source>
        <translation>Ein Klick wählt eine Straße, ein Doppelklick ihre Tour. Umschalt und Ziehen wählt mehrere. Mausrad zoomt, Ziehen verschiebt.</translation>
    </message>
    <message numerus="yes">
        <source>%n street(s)</source>
        <translation>
            <numerusform>%n Straße</numerusform>
            <numerusform>%n Straßen</numerusform>
        </translation>
    </message>
    <message>
        <source>Selected: %1, with %2. Drag onto a trip to move, or right-click for more.</source>
        <translation>Ausgewählt: %1, mit %2. Zum Verschieben auf eine Tour ziehen; mehr per Rechtsklick.</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Wird geöffnet…</translation>
    </message>
    <message>
        <source>Applying the change…</source>
        <translation>Die Änderung wird übernommen…</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>The search has ended. Simulating its best plan…</source>
        <translation>Die Suche ist beendet. Ihr bester Plan wird simuliert…</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>Making the sheets or the file…</source>
        <translation>Die Blätter oder die Datei werden erstellt…</translation>
    </message>
    <message numerus="yes">
        <source>Searching: %1. The best plan so far has %n trip(s).</source>
        <translation>
            <numerusform>Suche: %1. Der bisher beste Plan hat %n Tour.</numerusform>
            <numerusform>Suche: %1. Der bisher beste Plan hat %n Touren.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>scarp::DayDialog</name>
    <message>
        <source>Vehicles and working day</source>
        <translation>Fahrzeuge und Arbeitstag</translation>
    </message>
    <message>
        <source>Handling a &amp;full load takes</source>
        <translation>&amp;Umschlag einer vollen Ladung</translation>
    </message>
    <message>
        <source>Handling grows with the quantity, so a heavy day is also a long one. It is added to the time of driving along the streets.</source>
        <translation>Der Umschlag wächst mit der Menge, ein starker Tag ist also auch ein langer. Er kommt zur Fahrzeit entlang der Straßen hinzu.</translation>
    </message>
    <message>
        <source>This network&apos;s costs have no unit, so they are taken as seconds.</source>
        <translation>Die Kosten dieses Netzes haben keine Einheit und gelten daher als Sekunden.</translation>
    </message>
    <message>
        <source>Refill sites</source>
        <translation>Ladestellen</translation>
    </message>
    <message>
        <source>Unloading sites</source>
        <translation>Entladestellen</translation>
    </message>
    <message>
        <source>Usual time</source>
        <translation>Übliche Dauer</translation>
    </message>
    <message>
        <source>Keep %1</source>
        <translation>%1 behalten</translation>
    </message>
    <message>
        <source>Name of %1</source>
        <translation>Name von %1</translation>
    </message>
    <message>
        <source>Time at %1</source>
        <translation>Dauer bei %1</translation>
    </message>
    <message>
        <source>There is none, so vehicles use the depot. To add one, choose Network, Add an unloading site, and click the map.</source>
        <translation>Es gibt keine, daher nutzen die Fahrzeuge das Depot. Wählen Sie Netz, Entladestelle hinzufügen, und klicken Sie auf die Karte.</translation>
    </message>
    <message>
        <source>Untick a site to remove it.</source>
        <translation>Entfernen Sie das Häkchen, um eine Stelle zu löschen.</translation>
    </message>
    <message>
        <source>Refilling takes</source>
        <translation>Nachladen dauert</translation>
    </message>
    <message>
        <source>Each type&apos;s capacity, size and shift are under Network, Fleet and costs.</source>
        <translation>Kapazität, Maße und Schicht jedes Typs stehen unter Netz, Flotte und Kosten.</translation>
    </message>
    <message>
        <source>Usual fee</source>
        <translation>Übliche Gebühr</translation>
    </message>
    <message>
        <source>Fee at %1</source>
        <translation>Gebühr bei %1</translation>
    </message>
</context>
<context>
    <name>scarp::DecisionBanner</name>
    <message>
        <source>Open this plan</source>
        <translation>Diesen Plan öffnen</translation>
    </message>
</context>
<context>
    <name>scarp::Document</name>
    <message>
        <source>Read a plan</source>
        <translation>Plan einlesen</translation>
    </message>
    <message>
        <source>Rename the plan</source>
        <translation>Plan umbenennen</translation>
    </message>
    <message>
        <source>Delete the plan</source>
        <translation>Plan löschen</translation>
    </message>
    <message>
        <source>%1, edited</source>
        <translation>%1, bearbeitet</translation>
    </message>
    <message>
        <source>Repair the plan</source>
        <translation>Plan reparieren</translation>
    </message>
    <message>
        <source>Judge the plan again</source>
        <translation>Plan neu bewerten</translation>
    </message>
    <message>
        <source>%1, by load</source>
        <translation>%1, nach Ladung</translation>
    </message>
    <message>
        <source>%1, without levels</source>
        <translation>%1, ohne Schwellen</translation>
    </message>
    <message>
        <source>Tip by load</source>
        <translation>Nach Ladung entladen</translation>
    </message>
    <message>
        <source>Read today&apos;s rounds</source>
        <translation>Heutige Reviere lesen</translation>
    </message>
    <message>
        <source>Change the backdrop</source>
        <translation>Hintergrund ändern</translation>
    </message>
</context>
<context>
    <name>scarp::EditCommands</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>Select by &amp;box</source>
        <translation>Mit Re&amp;chteck auswählen</translation>
    </message>
    <message>
        <source>Ctrl+B</source>
        <translation>Ctrl+B</translation>
    </message>
    <message>
        <source>Select by l&amp;asso</source>
        <translation>Mit &amp;Lasso auswählen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+B</source>
        <translation>Ctrl+Shift+B</translation>
    </message>
    <message>
        <source>Select all str&amp;eets to serve</source>
        <translation>&amp;Alle zu bedienenden Straßen auswählen</translation>
    </message>
    <message>
        <source>Select the streets &amp;in no trip</source>
        <translation>Straßen in &amp;keiner Tour auswählen</translation>
    </message>
    <message>
        <source>Move to &amp;trip</source>
        <translation>In &amp;Tour verschieben</translation>
    </message>
    <message>
        <source>Move to a &amp;new trip</source>
        <translation>In eine &amp;neue Tour verschieben</translation>
    </message>
    <message>
        <source>Ctrl+N</source>
        <translation>Ctrl+N</translation>
    </message>
    <message>
        <source>Give to &amp;vehicle</source>
        <translation>Einem Fahr&amp;zeug zuteilen</translation>
    </message>
    <message>
        <source>Move u&amp;p</source>
        <translation>Nach &amp;oben</translation>
    </message>
    <message>
        <source>Alt+Up</source>
        <translation>Alt+Up</translation>
    </message>
    <message>
        <source>Move &amp;down</source>
        <translation>Nach &amp;unten</translation>
    </message>
    <message>
        <source>Alt+Down</source>
        <translation>Alt+Down</translation>
    </message>
    <message>
        <source>Serve the other &amp;way</source>
        <translation>In &amp;Gegenrichtung bedienen</translation>
    </message>
    <message>
        <source>Reverse t&amp;he trip</source>
        <translation>Tour umke&amp;hren</translation>
    </message>
    <message>
        <source>Ctrl+U</source>
        <translation>Ctrl+U</translation>
    </message>
    <message>
        <source>&amp;Split the trip</source>
        <translation>Tour t&amp;eilen</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>&amp;Merge the trips</source>
        <translation>Touren zusa&amp;mmenlegen</translation>
    </message>
    <message>
        <source>Ctrl+J</source>
        <translation>Ctrl+J</translation>
    </message>
    <message>
        <source>&amp;Lock or unlock</source>
        <translation>&amp;Fixieren oder freigeben</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Start</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>&amp;Compare approaches</source>
        <translation>Ansätze &amp;vergleichen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+R</source>
        <translation>Ctrl+Shift+R</translation>
    </message>
    <message>
        <source>Run tight, slack, law with k = 0 and law with your goal, and show them side by side</source>
        <translation>Knapp, Reserve, Verteilung mit k = 0 und Verteilung mit Ihrem Ziel rechnen und nebeneinander zeigen</translation>
    </message>
    <message>
        <source>S&amp;weep over k and slack</source>
        <translation>k und Reserve &amp;durchspielen</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>S&amp;topp</translation>
    </message>
    <message>
        <source>Stop, and keep the best plan so far (Esc)</source>
        <translation>Anhalten und den bisher besten Plan behalten (Esc)</translation>
    </message>
    <message>
        <source>&amp;Improve this plan</source>
        <translation>Diesen Plan ver&amp;bessern</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Search on from the plan shown. Locked trips stay as they are.</source>
        <translation>Vom gezeigten Plan aus weitersuchen. Fixierte Touren bleiben, wie sie sind.</translation>
    </message>
    <message>
        <source>Improve &amp;only the selected trips</source>
        <translation>&amp;Nur die ausgewählten Touren verbessern</translation>
    </message>
    <message>
        <source>Ctrl+Shift+I</source>
        <translation>Ctrl+Shift+I</translation>
    </message>
    <message>
        <source>Re&amp;pair with few changes</source>
        <translation>Mit wenigen Änderungen &amp;reparieren</translation>
    </message>
    <message>
        <source>Start a plan by &amp;hand</source>
        <translation>Plan von &amp;Hand beginnen</translation>
    </message>
    <message>
        <source>Make a cop&amp;y</source>
        <translation>&amp;Kopie anlegen</translation>
    </message>
    <message>
        <source>Copy the plan</source>
        <translation>Plan kopieren</translation>
    </message>
    <message>
        <source>Re&amp;name…</source>
        <translation>&amp;Umbenennen…</translation>
    </message>
    <message>
        <source>&amp;Delete the plan</source>
        <translation>Plan &amp;löschen</translation>
    </message>
    <message>
        <source>&amp;Edit the selected streets…</source>
        <translation>Ausgewählte &amp;Straßen bearbeiten…</translation>
    </message>
    <message>
        <source>Alt+Return</source>
        <translation>Alt+Return</translation>
    </message>
    <message>
        <source>&amp;Vehicles and working day…</source>
        <translation>&amp;Fahrzeuge und Arbeitstag…</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>Move the &amp;depot</source>
        <translation>&amp;Depot verlegen</translation>
    </message>
    <message>
        <source>Add an &amp;unloading site</source>
        <translation>&amp;Entladestelle hinzufügen</translation>
    </message>
    <message>
        <source>Trip %1, %2 full</source>
        <translation>Tour %1, zu %2 gefüllt</translation>
    </message>
    <message>
        <source>Vehicle %1, %2</source>
        <translation>Fahrzeug %1, %2</translation>
    </message>
    <message>
        <source>A further vehicle</source>
        <translation>Ein weiteres Fahrzeug</translation>
    </message>
    <message>
        <source>Rename the plan</source>
        <translation>Plan umbenennen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>&amp;Close the selected streets</source>
        <translation>Ausgewählte Straßen s&amp;perren</translation>
    </message>
    <message>
        <source>&amp;Open the selected streets</source>
        <translation>Ausgewählte Straßen öff&amp;nen</translation>
    </message>
    <message>
        <source>Open or close &amp;barriers and roads</source>
        <translation>Sperren und Straßen öffnen &amp;oder schließen</translation>
    </message>
    <message>
        <source>Compare with and without &amp;tipping by load</source>
        <translation>Mit und ohne Entladen nach Ladun&amp;g vergleichen</translation>
    </message>
    <message>
        <source>Find checkpoints at which a crew&apos;s scales decide whether to unload, and show what they save</source>
        <translation>Prüfpunkte suchen, an denen die Waage über das Entladen entscheidet, und die Ersparnis zeigen</translation>
    </message>
    <message>
        <source>Type o&amp;f vehicle</source>
        <translation>Fahrzeugt&amp;yp</translation>
    </message>
    <message>
        <source>&amp;Fleet and costs…</source>
        <translation>&amp;Flotte und Kosten…</translation>
    </message>
    <message>
        <source>Give a &amp;priority…</source>
        <translation>&amp;Priorität vergeben…</translation>
    </message>
    <message>
        <source>&amp;Add a depot</source>
        <translation>Depot &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Set &amp;where days end</source>
        <translation>Ta&amp;gesende festlegen</translation>
    </message>
    <message>
        <source>Move to da&amp;y</source>
        <translation>Auf &amp;Tag verschieben</translation>
    </message>
    <message>
        <source>Any areas</source>
        <translation>Beliebige Gebiete</translation>
    </message>
    <message>
        <source>Shared streets</source>
        <translation>Geteilte Straßen</translation>
    </message>
    <message>
        <source>Uneven days</source>
        <translation>Ungleiche Tage</translation>
    </message>
    <message>
        <source>Any overtime</source>
        <translation>Beliebige Überstunden</translation>
    </message>
    <message>
        <source>Compare with each rule for cre&amp;ws lifted</source>
        <translation>Ohne jede Regel für Teams ver&amp;gleichen</translation>
    </message>
    <message>
        <source>&amp;Judge today&apos;s rounds</source>
        <translation>Heutige Reviere be&amp;urteilen</translation>
    </message>
    <message>
        <source>Sweep from today&apos;s rounds to a &amp;new plan</source>
        <translation>Reihe von den heutigen Revieren zum &amp;neuen Plan</translation>
    </message>
    <message>
        <source>Week, c&amp;rews, breaks and deadlines…</source>
        <translation>Woche, &amp;Teams, Pausen und Fristen…</translation>
    </message>
    <message>
        <source>Read today&apos;&amp;s rounds…</source>
        <translation>Heutige Reviere &amp;lesen…</translation>
    </message>
    <message>
        <source>Read today&apos;s rounds</source>
        <translation>Heutige Reviere lesen</translation>
    </message>
    <message>
        <source>Polygons and lists (*.geojson *.json *.gpkg *.shp *.zip *.kml *.kmz *.csv *.tsv *.xlsx)</source>
        <translation>Polygone und Listen (*.geojson *.json *.gpkg *.shp *.zip *.kml *.kmz *.csv *.tsv *.xlsx)</translation>
    </message>
    <message>
        <source>&amp;More comparisons</source>
        <translation>&amp;Weitere Vergleiche</translation>
    </message>
</context>
<context>
    <name>scarp::ExportCommands</name>
    <message>
        <source>Preview and &amp;print…</source>
        <translation>Vorschau und &amp;Drucken…</translation>
    </message>
    <message>
        <source>Save &amp;trip sheets…</source>
        <translation>&amp;Tourenblätter speichern…</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>Save trip sheets</source>
        <translation>Tourenblätter speichern</translation>
    </message>
    <message>
        <source>PDF files</source>
        <translation>PDF-Dateien</translation>
    </message>
    <message>
        <source>Save the &amp;comparison report…</source>
        <translation>&amp;Vergleichsbericht speichern…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+T</source>
        <translation>Ctrl+Shift+T</translation>
    </message>
    <message>
        <source>Save the comparison report</source>
        <translation>Vergleichsbericht speichern</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>E&amp;xportieren</translation>
    </message>
    <message>
        <source>Export the plan</source>
        <translation>Plan exportieren</translation>
    </message>
    <message>
        <source>Each vehicle&apos;s sheet and track (&amp;ZIP)…</source>
        <translation>Blatt und Track jedes Fahrzeugs (&amp;ZIP)…</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>A layer for a GIS (Geo&amp;Package)…</source>
        <translation>Layer für ein GIS (Geo&amp;Package)…</translation>
    </message>
    <message>
        <source>A layer for the web (&amp;GeoJSON)…</source>
        <translation>Layer für das Web (&amp;GeoJSON)…</translation>
    </message>
    <message>
        <source>Steps for a spreadsheet (&amp;CSV)…</source>
        <translation>Schritte für eine Tabellenkalkulation (&amp;CSV)…</translation>
    </message>
    <message>
        <source>The plan and its figures (&amp;JSON)…</source>
        <translation>Der Plan und seine Kennzahlen (&amp;JSON)…</translation>
    </message>
    <message>
        <source>A p&amp;icture (PNG or SVG)</source>
        <translation>Ein &amp;Bild (PNG oder SVG)</translation>
    </message>
    <message>
        <source>comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Save a picture</source>
        <translation>Bild speichern</translation>
    </message>
    <message>
        <source>Streets with their &amp;days (CSV)…</source>
        <translation>Straßen mit ihren &amp;Tagen (CSV)…</translation>
    </message>
    <message>
        <source>collection days</source>
        <translation>Abfuhrtage</translation>
    </message>
    <message>
        <source>Save one page for a mana&amp;ger…</source>
        <translation>Eine Seite für die &amp;Leitung speichern…</translation>
    </message>
    <message>
        <source>Save one page for a manager</source>
        <translation>Eine Seite für die Leitung speichern</translation>
    </message>
    <message>
        <source>Only the &amp;selected trips</source>
        <translation>Nur die &amp;gewählten Touren</translation>
    </message>
    <message>
        <source>Trips as tracks (GP&amp;X)…</source>
        <translation>Touren als Tracks (GP&amp;X)…</translation>
    </message>
    <message>
        <source>selected trips</source>
        <translation>gewählte Touren</translation>
    </message>
    <message>
        <source>recommendation</source>
        <translation>Empfehlung</translation>
    </message>
</context>
<context>
    <name>scarp::FileCommands</name>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open the sa&amp;mple town</source>
        <translation>Beis&amp;pielstadt öffnen</translation>
    </message>
    <message>
        <source>Recover &amp;unsaved work</source>
        <translation>Ungespeicherte Arbeit &amp;wiederherstellen</translation>
    </message>
    <message>
        <source>Read a p&amp;lan from a list…</source>
        <translation>Plan aus einer &amp;Liste einlesen…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+O</source>
        <translation>Ctrl+Shift+O</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>Scarp</source>
        <translation>Scarp</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Die Änderungen an %1 speichern?</translation>
    </message>
    <message>
        <source>Open a project or a network</source>
        <translation>Projekt oder Netz öffnen</translation>
    </message>
    <message>
        <source>Projects and road networks (%1)</source>
        <translation>Projekte und Straßennetze (%1)</translation>
    </message>
    <message>
        <source>Read a plan</source>
        <translation>Plan einlesen</translation>
    </message>
    <message>
        <source>Lists of trips (*.csv *.tsv *.xlsx *.json)</source>
        <translation>Tourenlisten (*.csv *.tsv *.xlsx *.json)</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>Scarp projects</source>
        <translation>Scarp-Projekte</translation>
    </message>
    <message>
        <source>A search is still running, and the best plan that it has found would be lost.</source>
        <translation>Eine Suche läuft noch, und ihr bisher bester Plan ginge verloren.</translation>
    </message>
    <message>
        <source>A file is still being made, and would not be saved.</source>
        <translation>Eine Datei wird noch erstellt und würde nicht gespeichert.</translation>
    </message>
    <message numerus="yes">
        <source>%n plan(s) of the sweep would be lost. A project keeps only those that you have opened.</source>
        <translation>
            <numerusform>%n Plan der Abwägung ginge verloren. Ein Projekt behält nur die, die Sie geöffnet haben.</numerusform>
            <numerusform>%n Pläne der Abwägung gingen verloren. Ein Projekt behält nur die, die Sie geöffnet haben.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Stop and keep its plan</source>
        <translation>An&amp;halten und Plan behalten</translation>
    </message>
    <message>
        <source>Another program has changed %1, so your work was saved as %2.</source>
        <translation>Ein anderes Programm hat %1 geändert, daher wurde Ihre Arbeit als %2 gespeichert.</translation>
    </message>
    <message>
        <source>Open the sample town with a mi&amp;xed fleet</source>
        <translation>Beispielstadt mit &amp;gemischter Flotte öffnen</translation>
    </message>
    <message>
        <source>Choose a folder for the example</source>
        <translation>Ordner für das Beispiel wählen</translation>
    </message>
</context>
<context>
    <name>scarp::FleetDialog</name>
    <message>
        <source>Fleet and costs</source>
        <translation>Flotte und Kosten</translation>
    </message>
    <message>
        <source>Plan for the &amp;least money</source>
        <translation>Auf geringste Aus&amp;gaben planen</translation>
    </message>
    <message>
        <source>Types of vehicle</source>
        <translation>Fahrzeugtypen</translation>
    </message>
    <message>
        <source>A type drives only the roads that it fits. Sizes are those when laden.</source>
        <translation>Ein Typ fährt nur auf Straßen, auf die er passt. Die Maße gelten beladen.</translation>
    </message>
    <message>
        <source>&amp;Add a type</source>
        <translation>Typ &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Re&amp;move the type</source>
        <translation>Typ &amp;entfernen</translation>
    </message>
    <message>
        <source>&amp;Read a table…</source>
        <translation>Tabelle &amp;lesen…</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx)</source>
        <translation>Tabellen (*.csv *.tsv *.txt *.xlsx)</translation>
    </message>
    <message>
        <source>&amp;Save the table…</source>
        <translation>Tabelle &amp;speichern…</translation>
    </message>
    <message>
        <source>fleet</source>
        <translation>flotte</translation>
    </message>
</context>
<context>
    <name>scarp::FleetModel</name>
    <message>
        <source>Type %1</source>
        <translation>Typ %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Depot (node)</source>
        <translation>Depot (Knoten)</translation>
    </message>
    <message>
        <source>Day ends at (node)</source>
        <translation>Tagesende (Knoten)</translation>
    </message>
    <message>
        <source>As many as needed</source>
        <translation>So viele wie nötig</translation>
    </message>
    <message>
        <source>As any hour</source>
        <translation>Wie jede Stunde</translation>
    </message>
    <message>
        <source>At its depot</source>
        <translation>An seinem Depot</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>“%1” is no junction of this network.</source>
        <translation>„%1“ ist keine Kreuzung dieses Netzes.</translation>
    </message>
    <message>
        <source>“%1” is no number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
</context>
<context>
    <name>scarp::HistogramView</name>
    <message>
        <source>Histogram of simulated costs</source>
        <translation>Histogramm der simulierten Kosten</translation>
    </message>
    <message>
        <source>Click a bar, or press Left or Right, to replay such a day on the map.</source>
        <translation>Klicken Sie auf einen Balken oder drücken Sie Links oder Rechts, um einen solchen Tag auf der Karte zu sehen.</translation>
    </message>
    <message>
        <source>Click to replay such a day on the map.</source>
        <translation>Klicken Sie, um einen solchen Tag auf der Karte zu sehen.</translation>
    </message>
    <message>
        <source>What a plan costs on simulated days appears here after a run.</source>
        <translation>Was ein Plan an simulierten Tagen kostet, erscheint hier nach einem Lauf.</translation>
    </message>
</context>
<context>
    <name>scarp::ImportDialog</name>
    <message>
        <source>Draw the area to serve</source>
        <translation>Zu bedienendes Gebiet zeichnen</translation>
    </message>
    <message>
        <source>Serve everywhere</source>
        <translation>Überall bedienen</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Click the map to place the depot. Scroll to zoom, and drag to pan.</source>
        <translation>Klicken Sie auf die Karte, um das Depot zu setzen. Mausrad zoomt, Ziehen verschiebt.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message numerus="yes">
        <source>%n street(s) to serve, with %1 in all. Trips needed: at least %2.</source>
        <translation>
            <numerusform>%n Straße zu bedienen, mit insgesamt %1. Nötige Touren: mindestens %2.</numerusform>
            <numerusform>%n Straßen zu bedienen, mit insgesamt %1. Nötige Touren: mindestens %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Area from a file…</source>
        <translation>Gebiet aus Datei…</translation>
    </message>
    <message>
        <source>What was understood</source>
        <translation>Was verstanden wurde</translation>
    </message>
    <message>
        <source>What to check</source>
        <translation>Was zu prüfen ist</translation>
    </message>
    <message>
        <source>Choose the polygons of the area to serve</source>
        <translation>Polygone des zu bedienenden Gebiets wählen</translation>
    </message>
</context>
<context>
    <name>scarp::ImportForm</name>
    <message>
        <source>Work</source>
        <translation>Arbeit</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Driving</source>
        <translation>Fahren</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source> kg/km</source>
        <translation> kg/km</translation>
    </message>
    <message>
        <source>Classes to serve</source>
        <translation>Zu bedienende Klassen</translation>
    </message>
    <message>
        <source>Serve these streets, and only drive the rest</source>
        <translation>Diese Straßen bedienen, die übrigen nur befahren</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Layer</translation>
    </message>
    <message>
        <source>Choose a table of node positions</source>
        <translation>Tabelle der Knotenpositionen wählen</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Each turn adds this to the cost. A U-turn at a dead end is free.</source>
        <translation>Jedes Abbiegen erhöht die Kosten um diesen Wert. Wenden in einer Sackgasse kostet nichts.</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Choose the node table</source>
        <translation>Knotentabelle wählen</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>By the kilometre</source>
        <translation>Nach Kilometern</translation>
    </message>
    <message>
        <source> kg</source>
        <translation> kg</translation>
    </message>
    <message>
        <source>Some of: %1</source>
        <translation>Einige von: %1</translation>
    </message>
    <message>
        <source>All streets</source>
        <translation>Alle Straßen</translation>
    </message>
    <message>
        <source>Without a class</source>
        <translation>Ohne Klasse</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>All folders</source>
        <translation>Alle Ordner</translation>
    </message>
</context>
<context>
    <name>scarp::LayerCommands</name>
    <message>
        <source>Colour by t&amp;rip</source>
        <translation>Farbe nach &amp;Tour</translation>
    </message>
    <message>
        <source>Colour by &amp;vehicle</source>
        <translation>Farbe nach &amp;Fahrzeug</translation>
    </message>
    <message>
        <source>Colour by &amp;day</source>
        <translation>Farbe nach T&amp;ag</translation>
    </message>
    <message>
        <source>Colour by &amp;quantity</source>
        <translation>Farbe nach &amp;Menge</translation>
    </message>
    <message>
        <source>Backdrop from a &amp;file…</source>
        <translation>Hintergrund aus einer &amp;Datei…</translation>
    </message>
    <message>
        <source>Choose a backdrop</source>
        <translation>Hintergrund wählen</translation>
    </message>
    <message>
        <source>Pictures and OpenStreetMap data (%1)</source>
        <translation>Bilder und OpenStreetMap-Daten (%1)</translation>
    </message>
    <message>
        <source>Remove the backdrop from the project</source>
        <translation>Hintergrund aus dem Projekt entfernen</translation>
    </message>
    <message>
        <source>Remove the backdrop</source>
        <translation>Hintergrund entfernen</translation>
    </message>
    <message>
        <source>&amp;Web tiles…</source>
        <translation>&amp;Web-Kacheln…</translation>
    </message>
    <message>
        <source>Web tiles</source>
        <translation>Web-Kacheln</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>&amp;Adresse</translation>
    </message>
    <message>
        <source>&amp;Credit</source>
        <translation>&amp;Quellenangabe</translation>
    </message>
    <message>
        <source>Scarp asks this server for the tiles in view, so it learns where you look. They are shown on screen only, until you close the project. Mind the server&apos;s terms of use.</source>
        <translation>Scarp holt von diesem Server die sichtbaren Kacheln; er erfährt also, wohin Sie schauen. Sie erscheinen nur am Bildschirm, bis Sie das Projekt schließen. Beachten Sie die Nutzungsbedingungen des Servers.</translation>
    </message>
    <message>
        <source>Web tiles are switched off: %1</source>
        <translation>Web-Kacheln sind abgeschaltet: %1</translation>
    </message>
</context>
<context>
    <name>scarp::LearnDialog</name>
    <message>
        <source>Learn from weighbridge tickets</source>
        <translation>Aus Wiegescheinen lernen</translation>
    </message>
    <message>
        <source>&amp;Use for new plans</source>
        <translation>Für neue Pläne &amp;verwenden</translation>
    </message>
    <message>
        <source>&amp;Save the model…</source>
        <translation>Modell &amp;speichern…</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>3. See what they show</source>
        <translation>3. Ergebnis ansehen</translation>
    </message>
    <message>
        <source>The project&apos;s model is from %1.</source>
        <translation>Das Modell des Projekts stammt aus %1.</translation>
    </message>
    <message>
        <source>&amp;Choose files…</source>
        <translation>&amp;Dateien wählen…</translation>
    </message>
    <message>
        <source>1. Choose the tickets</source>
        <translation>1. Wiegescheine wählen</translation>
    </message>
    <message>
        <source>CSV or xlsx, with a row for each load or each day: its date, its weight and its round. A year of them is best.</source>
        <translation>CSV oder xlsx, mit einer Zeile je Ladung oder Tag: Datum, Gewicht und Revier. Am besten ein ganzes Jahr.</translation>
    </message>
    <message>
        <source>2. Check how they are read</source>
        <translation>2. Prüfen, wie sie gelesen werden</translation>
    </message>
    <message>
        <source>%1, and further files: %2</source>
        <translation>%1, und weitere Dateien: %2</translation>
    </message>
</context>
<context>
    <name>scarp::LearnedView</name>
    <message>
        <source>Rounds</source>
        <translation>Reviere</translation>
    </message>
    <message>
        <source>First rows</source>
        <translation>Erste Zeilen</translation>
    </message>
    <message>
        <source>Doubts, and rows set aside</source>
        <translation>Zweifel und ausgelassene Zeilen</translation>
    </message>
    <message>
        <source>The whole day varies by %1, and each site by a further %2 (law: %3).</source>
        <translation>Der ganze Tag schwankt um %1, und jeder Standort um weitere %2 (Verteilung: %3).</translation>
    </message>
    <message>
        <source>The whole day varies by %1, and each round by a further %2 (law: %3).</source>
        <translation>Der ganze Tag schwankt um %1, und jedes Revier um weitere %2 (Verteilung: %3).</translation>
    </message>
    <message>
        <source>Tickets: %1, from %2 to %3.</source>
        <translation>Wiegescheine: %1, vom %2 bis %3.</translation>
    </message>
    <message>
        <source>Fitted to the days before %1, the level for one day in %2 was passed on %3 of later days.</source>
        <translation>An die Tage vor dem %1 angepasst, wurde die Schwelle für einen von %2 Tagen an %3 der späteren Tage überschritten.</translation>
    </message>
    <message>
        <source>The record is too short to be checked against its own later days.</source>
        <translation>Die Aufzeichnung ist zu kurz, um an ihren späteren Tagen geprüft zu werden.</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>Revier</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>1 day in 20</source>
        <translation>1 von 20 Tagen</translation>
    </message>
    <message>
        <source>1 day in 100</source>
        <translation>1 von 100 Tagen</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Hinweis: %1</translation>
    </message>
    <message>
        <source>The dates of %1 were read as: %2</source>
        <translation>Die Datumsangaben von %1 wurden so gelesen: %2</translation>
    </message>
    <message>
        <source>Rows set aside (%1): %2. The first is line %3 of %4.</source>
        <translation>Ausgelassene Zeilen (%1): %2. Die erste ist Zeile %3 von %4.</translation>
    </message>
    <message>
        <source>A perfect forecast would give %1.</source>
        <translation>Eine perfekte Vorhersage ergäbe %1.</translation>
    </message>
    <message>
        <source>Here it is far too often, so the model may not hold either.</source>
        <translation>Hier ist es viel zu oft; auch das Modell könnte daher nicht zutreffen.</translation>
    </message>
</context>
<context>
    <name>scarp::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>Pre&amp;ferences…</source>
        <translation>&amp;Einstellungen…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Find a street</source>
        <translation>&amp;Straße suchen</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Plan</translation>
    </message>
    <message>
        <source>&amp;Network</source>
        <translation>&amp;Netz</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch (englisch)</translation>
    </message>
    <message>
        <source>&amp;About Scarp</source>
        <translation>Ü&amp;ber Scarp</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>&amp;Fit map</source>
        <translation>Karte &amp;einpassen</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Drucken</translation>
    </message>
    <message>
        <source>Working day</source>
        <translation>Arbeitstag</translation>
    </message>
    <message>
        <source>Add site</source>
        <translation>Entladestelle</translation>
    </message>
    <message>
        <source>Depot</source>
        <translation>Depot</translation>
    </message>
    <message>
        <source>Find a street, id or class</source>
        <translation>Straße, Kennung oder Klasse suchen</translation>
    </message>
    <message>
        <source>No street matches “%1”.</source>
        <translation>Keine Straße passt zu „%1“.</translation>
    </message>
    <message>
        <source>About Scarp</source>
        <translation>Über Scarp</translation>
    </message>
    <message>
        <source>Scarp %1 plans refuse, gritting and sweeping rounds when the quantity on each street is uncertain.

It follows Fleury, Lacomme and Prins, &quot;Stochastic Capacitated Arc Routing Problem&quot;.

Scarp is free software under the GNU General Public License, version 3, and comes with no warranty.</source>
        <translation>Scarp %1 plant Touren für Müllabfuhr, Winterdienst und Straßenreinigung, wenn die Menge jeder Straße unsicher ist.

Es folgt Fleury, Lacomme und Prins, „Stochastic Capacitated Arc Routing Problem“.

Scarp ist freie Software unter der GNU General Public License, Version 3, ohne jede Gewährleistung.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Drag on the map around the streets to select. Hold Ctrl to add to the selection.</source>
        <translation>Umfahren Sie auf der Karte die gewünschten Straßen. Mit Strg erweitern Sie die Auswahl.</translation>
    </message>
    <message>
        <source>Click the place on the map, or move it under the cross and press Return.</source>
        <translation>Klicken Sie auf die Stelle in der Karte, oder schieben Sie sie unter das Kreuz und drücken Sie die Eingabetaste.</translation>
    </message>
    <message>
        <source>Unsaved work from an earlier start can be recovered from the File menu.</source>
        <translation>Ungespeicherte Arbeit von einem früheren Start lässt sich im Menü Datei wiederherstellen.</translation>
    </message>
    <message>
        <source>Scarp</source>
        <translation>Scarp</translation>
    </message>
    <message>
        <source>%1 – Scarp</source>
        <translation>%1 – Scarp</translation>
    </message>
    <message>
        <source>&amp;Learn from tickets…</source>
        <translation>Aus Wie&amp;gescheinen lernen…</translation>
    </message>
    <message>
        <source>Autosave is failing, so a crash would lose your unsaved work. %1</source>
        <translation>Das automatische Speichern schlägt fehl; bei einem Absturz ginge Ihre ungespeicherte Arbeit verloren. %1</translation>
    </message>
    <message>
        <source>Click a barrier or a road to open or close it. Esc ends this.</source>
        <translation>Klicken Sie auf eine Sperre oder Straße, um sie zu öffnen oder zu schließen. Esc beendet dies.</translation>
    </message>
    <message>
        <source>Save the files of the worked &amp;example…</source>
        <translation>Dateien des &amp;Übungsbeispiels speichern…</translation>
    </message>
    <message>
        <source>&amp;Layers</source>
        <translation>&amp;Ebenen</translation>
    </message>
    <message numerus="yes">
        <source>%n street(s) cannot be served. The map shows them dotted, and the notes below it say why.</source>
        <translation>
            <numerusform>%n Straße ist nicht bedienbar. Die Karte zeigt sie gepunktet, die Hinweise darunter nennen den Grund.</numerusform>
            <numerusform>%n Straßen sind nicht bedienbar. Die Karte zeigt sie gepunktet, die Hinweise darunter nennen den Grund.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>scarp::ManualWindow</name>
    <message>
        <source>Scarp manual</source>
        <translation>Scarp-Handbuch</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Im Handbuch suchen</translation>
    </message>
</context>
<context>
    <name>scarp::MapEditor</name>
    <message>
        <source>Move the depot</source>
        <translation>Depot verlegen</translation>
    </message>
    <message>
        <source>Add an unloading site</source>
        <translation>Entladestelle hinzufügen</translation>
    </message>
    <message>
        <source>Add a depot</source>
        <translation>Depot hinzufügen</translation>
    </message>
    <message>
        <source>Set where days end</source>
        <translation>Tagesende festlegen</translation>
    </message>
    <message>
        <source>Close roads</source>
        <translation>Straßen sperren</translation>
    </message>
    <message>
        <source>Open roads</source>
        <translation>Straßen freigeben</translation>
    </message>
</context>
<context>
    <name>scarp::MapView</name>
    <message>
        <source>Drop on a trip</source>
        <translation>Auf einer Tour ablegen</translation>
    </message>
    <message>
        <source>Move to trip %1</source>
        <translation>In Tour %1 verschieben</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Expected quantity %1</source>
        <translation>Erwartete Menge %1</translation>
    </message>
    <message>
        <source>One-way</source>
        <translation>Einbahnstraße</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>Trip %1</source>
        <translation>Tour %1</translation>
    </message>
    <message>
        <source>Opened despite %1</source>
        <translation>Geöffnet trotz %1</translation>
    </message>
</context>
<context>
    <name>scarp::PdfPages</name>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>of %1</source>
        <translation>von %1</translation>
    </message>
    <message>
        <source>P&amp;age</source>
        <translation>S&amp;eite</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Whole page</source>
        <translation>Ganze Seite</translation>
    </message>
    <message>
        <source>Page width</source>
        <translation>Seitenbreite</translation>
    </message>
</context>
<context>
    <name>scarp::Phrase</name>
    <message>
        <source>the archive unpacks to more than the limit of %1 MB</source>
        <translation>das Archiv ist entpackt größer als die Grenze von %1 MB</translation>
    </message>
    <message>
        <source>this packed file is not OpenStreetMap data; unpack it first</source>
        <translation>diese gepackte Datei enthält keine OpenStreetMap-Daten; entpacken Sie sie zuerst</translation>
    </message>
    <message>
        <source>the layer cannot be put together: %1</source>
        <translation>der Layer kann nicht erstellt werden: %1</translation>
    </message>
    <message>
        <source>%1 needs latitudes and longitudes, which this network lacks; CSV and PDF do not</source>
        <translation>%1 braucht Breiten- und Längengrade, die diesem Netz fehlen; CSV und PDF brauchen keine</translation>
    </message>
    <message>
        <source>the ZIP archive cannot be put together</source>
        <translation>das ZIP-Archiv kann nicht erstellt werden</translation>
    </message>
    <message>
        <source>the project is damaged: it is not a whole ZIP archive, and may be cut short</source>
        <translation>das Projekt ist beschädigt: Es ist kein vollständiges ZIP-Archiv und vielleicht abgeschnitten</translation>
    </message>
    <message>
        <source>the project is damaged: its part %1 is missing or unreadable</source>
        <translation>das Projekt ist beschädigt: Sein Teil %1 fehlt oder ist unlesbar</translation>
    </message>
    <message>
        <source>the project&apos;s part %1 unpacks to more than the limit of %2 MB</source>
        <translation>der Teil %1 des Projekts ist entpackt größer als die Grenze von %2 MB</translation>
    </message>
    <message>
        <source>the project is damaged: its part %1 fails its checksum</source>
        <translation>das Projekt ist beschädigt: Die Prüfsumme seines Teils %1 stimmt nicht</translation>
    </message>
    <message>
        <source>the file ends without a CAPACIDAD or CAPACITY line</source>
        <translation>die Datei endet ohne eine Zeile CAPACIDAD oder CAPACITY</translation>
    </message>
    <message>
        <source>expected &quot;KEYWORD : value&quot; or a link, but found &quot;%1&quot;</source>
        <translation>erwartet wurde „SCHLÜSSELWORT : Wert“ oder ein Abschnitt, nicht „%1“</translation>
    </message>
    <message>
        <source>line %1: the unknown keyword %2 was ignored</source>
        <translation>Zeile %1: Das unbekannte Schlüsselwort %2 wurde übergangen</translation>
    </message>
    <message>
        <source>a link must look like &quot;( 1, 2) cost 13 demand 1&quot;, not &quot;%1&quot;</source>
        <translation>ein Abschnitt muss aussehen wie „( 1, 2) cost 13 demand 1“, nicht wie „%1“</translation>
    </message>
    <message>
        <source>a link comes before the line that starts its list, such as LISTA_ARISTAS_REQ</source>
        <translation>ein Abschnitt steht vor der Zeile, die seine Liste beginnt, etwa LISTA_ARISTAS_REQ</translation>
    </message>
    <message>
        <source>a link cannot have a value called &quot;%1&quot;</source>
        <translation>ein Abschnitt kann keinen Wert namens „%1“ haben</translation>
    </message>
    <message>
        <source>this required link has no demand</source>
        <translation>dieser zu bedienende Abschnitt hat keine Menge</translation>
    </message>
    <message>
        <source>this link has no cost</source>
        <translation>dieser Abschnitt hat keine Kosten</translation>
    </message>
    <message>
        <source>this link has a demand, but is in a list of links that need no service</source>
        <translation>dieser Abschnitt hat eine Menge, steht aber in einer Liste nicht zu bedienender Abschnitte</translation>
    </message>
    <message>
        <source>a link needs four numbers (two nodes, cost and demand), not &quot;%1&quot;</source>
        <translation>ein Abschnitt braucht vier Zahlen (zwei Knoten, Kosten und Menge), nicht „%1“</translation>
    </message>
    <message>
        <source>the file ends after %1 of the %2 links that line %3 announces; it may be cut short</source>
        <translation>die Datei endet nach %1 der %2 Abschnitte, die Zeile %3 ankündigt; sie ist vielleicht abgeschnitten</translation>
    </message>
    <message>
        <source>the file lists %1 links where line %3 announces %2</source>
        <translation>die Datei nennt %1 Abschnitte, Zeile %3 kündigt aber %2 an</translation>
    </message>
    <message>
        <source>the file ends without a DEPOSITO or DEPOT line; it may be cut short</source>
        <translation>die Datei endet ohne eine Zeile DEPOSITO oder DEPOT; sie ist vielleicht abgeschnitten</translation>
    </message>
    <message>
        <source>the depot, node %1, is on no link</source>
        <translation>das Depot, Knoten %1, liegt an keinem Abschnitt</translation>
    </message>
    <message>
        <source>the unloading site, node %1, is no junction of this network</source>
        <translation>die Entladestelle, Knoten %1, ist keine Kreuzung dieses Netzes</translation>
    </message>
    <message>
        <source>the file has a shift but no DUMPING_SITES line, so vehicles unload at the depot</source>
        <translation>die Datei hat eine Schicht, aber keine Zeile DUMPING_SITES; die Fahrzeuge entladen daher am Depot</translation>
    </message>
    <message>
        <source>there is no column called &quot;%1&quot;; the columns are %2</source>
        <translation>es gibt keine Spalte namens „%1“; die Spalten sind %2</translation>
    </message>
    <message>
        <source>no street is of these classes, which were to be served on both sides: %1</source>
        <translation>keine Straße gehört zu diesen Klassen, die beidseitig bedient werden sollten: %1</translation>
    </message>
    <message>
        <source>the place given with %1 is %2 km from the nearest street; latitude comes first, then longitude</source>
        <translation>der mit %1 angegebene Ort liegt %2 km von der nächsten Straße; zuerst kommt die Breite, dann die Länge</translation>
    </message>
    <message>
        <source>the place given with %1 was moved %2 m, to the nearest junction that a lorry can both reach and leave</source>
        <translation>der mit %1 angegebene Ort wurde um %2 m verlegt, zur nächsten Kreuzung, die ein Lkw erreichen und verlassen kann</translation>
    </message>
    <message>
        <source>the network&apos;s costs have no unit, so they were taken as seconds of the shift</source>
        <translation>die Kosten des Netzes haben keine Einheit und gelten daher als Sekunden der Schicht</translation>
    </message>
    <message>
        <source>the file cannot be written: %1</source>
        <translation>die Datei kann nicht geschrieben werden: %1</translation>
    </message>
    <message>
        <source>the file cannot be written: a folder or a device has this name</source>
        <translation>die Datei kann nicht geschrieben werden: Ein Ordner oder ein Gerät hat diesen Namen</translation>
    </message>
    <message>
        <source>the file does not exist</source>
        <translation>die Datei existiert nicht</translation>
    </message>
    <message>
        <source>this is a folder or a device, not a file</source>
        <translation>das ist ein Ordner oder ein Gerät, keine Datei</translation>
    </message>
    <message>
        <source>the file is larger than the limit of %1 MB</source>
        <translation>die Datei ist größer als die Grenze von %1 MB</translation>
    </message>
    <message>
        <source>the file cannot be read: %1</source>
        <translation>die Datei kann nicht gelesen werden: %1</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>die Datei ist leer</translation>
    </message>
    <message>
        <source>the file is damaged, cut short or lacks a part: %1</source>
        <translation>die Datei ist beschädigt, abgeschnitten oder unvollständig: %1</translation>
    </message>
    <message>
        <source>the archive is empty, damaged or cut short</source>
        <translation>das Archiv ist leer, beschädigt oder abgeschnitten</translation>
    </message>
    <message>
        <source>entries of &quot;features&quot; whose type is not &quot;Feature&quot;: %1</source>
        <translation>Einträge in „features“, deren Typ nicht „Feature“ ist: %1</translation>
    </message>
    <message>
        <source>the layer %1 holds points, not street lines</source>
        <translation>der Layer %1 enthält Punkte, keine Straßenlinien</translation>
    </message>
    <message>
        <source>the layer %1 holds polygons, not street lines</source>
        <translation>der Layer %1 enthält Polygone, keine Straßenlinien</translation>
    </message>
    <message>
        <source>the layer %1 holds no street lines</source>
        <translation>der Layer %1 enthält keine Straßenlinien</translation>
    </message>
    <message>
        <source>there is no layer called &quot;%1&quot;; the layers are %2</source>
        <translation>es gibt keinen Layer namens „%1“; die Layer sind %2</translation>
    </message>
    <message>
        <source>there are more links than the limit of %1</source>
        <translation>es gibt mehr Abschnitte als die Grenze von %1</translation>
    </message>
    <message>
        <source>features without a line were left out: %1</source>
        <translation>Objekte ohne Linie wurden ausgelassen: %1</translation>
    </message>
    <message>
        <source>%1 is too large for a position in metres</source>
        <translation>%1 ist zu groß für eine Position in Metern</translation>
    </message>
    <message>
        <source>%1 names node %2, which is not in the list of nodes</source>
        <translation>%1 nennt Knoten %2, der nicht in der Liste der Knoten steht</translation>
    </message>
    <message>
        <source>two nodes have the id %1</source>
        <translation>zwei Knoten haben die Kennung %1</translation>
    </message>
    <message>
        <source>%1 must be a pair of x and y</source>
        <translation>%1 muss ein Paar aus x und y sein</translation>
    </message>
    <message>
        <source>%1 must not be negative, but is %2</source>
        <translation>%1 darf nicht negativ sein, ist aber %2</translation>
    </message>
    <message>
        <source>%1 does not start where the approach ends</source>
        <translation>%1 beginnt nicht dort, wo die Anfahrt endet</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>%1 fehlt</translation>
    </message>
    <message>
        <source>%1 must list three nodes</source>
        <translation>%1 muss drei Knoten nennen</translation>
    </message>
    <message>
        <source>%1 names link %2, which is not in the list of links</source>
        <translation>%1 nennt Abschnitt %2, der nicht in der Liste der Abschnitte steht</translation>
    </message>
    <message>
        <source>this is not valid JSON: %1</source>
        <translation>das ist kein gültiges JSON: %1</translation>
    </message>
    <message>
        <source>the file must hold one JSON object, not a list</source>
        <translation>die Datei muss ein JSON-Objekt enthalten, keine Liste</translation>
    </message>
    <message>
        <source>%1 must be an object</source>
        <translation>%1 muss ein Objekt sein</translation>
    </message>
    <message>
        <source>%1 must be a list</source>
        <translation>%1 muss eine Liste sein</translation>
    </message>
    <message>
        <source>%1 must be a number</source>
        <translation>%1 muss eine Zahl sein</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3, not %4</source>
        <translation>%1 muss zwischen %2 und %3 liegen, nicht %4</translation>
    </message>
    <message>
        <source>%1 must be true or false</source>
        <translation>%1 muss true oder false sein</translation>
    </message>
    <message>
        <source>%1 must be a string</source>
        <translation>%1 muss eine Zeichenkette sein</translation>
    </message>
    <message>
        <source>the file&apos;s format is &quot;%1&quot;, where &quot;%2&quot; is needed</source>
        <translation>das Format der Datei ist „%1“, nötig ist „%2“</translation>
    </message>
    <message>
        <source>the file is of version %1, and needs a newer Scarp; this one reads up to version %2</source>
        <translation>die Datei hat Version %1 und braucht ein neueres Scarp; dieses liest bis Version %2</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;</source>
        <translation>%1 kann nicht „%2“ sein</translation>
    </message>
    <message>
        <source>paths and other lines that are not roads were left out: %1</source>
        <translation>Wege und andere Linien, die keine Straßen sind, wurden ausgelassen: %1</translation>
    </message>
    <message>
        <source>features with an empty %1 are only driven: %2</source>
        <translation>Objekte mit leerem %1 werden nur befahren: %2</translation>
    </message>
    <message>
        <source>feature %1: %2 must be a number that is not negative, not &quot;%3&quot;</source>
        <translation>Objekt %1: %2 muss eine nicht negative Zahl sein, nicht „%3“</translation>
    </message>
    <message>
        <source>feature %1: %2 must be yes or no, not &quot;%3&quot;</source>
        <translation>Objekt %1: %2 muss ja oder nein sein, nicht „%3“</translation>
    </message>
    <message>
        <source>a row of this list needs %1 values, not &quot;%2&quot;</source>
        <translation>eine Zeile dieser Liste braucht %1 Werte, nicht „%2“</translation>
    </message>
    <message>
        <source>the header announces %1 rows of the kind &quot;%2&quot;, but the file has %3; it may be cut short</source>
        <translation>der Kopf kündigt %1 Zeilen der Art „%2“ an, die Datei hat aber %3; sie ist vielleicht abgeschnitten</translation>
    </message>
    <message>
        <source>two links have the id %1</source>
        <translation>zwei Abschnitte haben die Kennung %1</translation>
    </message>
    <message>
        <source>node %1 is listed as a task twice</source>
        <translation>Knoten %1 ist zweimal als Halt aufgeführt</translation>
    </message>
    <message>
        <source>the capacity must be above 0 and at most %1, not %2</source>
        <translation>die Kapazität muss über 0 und höchstens %1 sein, nicht %2</translation>
    </message>
    <message>
        <source>the demand of task %1 must be from 0 to %2, not %3</source>
        <translation>die Menge von Straße %1 muss zwischen 0 und %2 liegen, nicht %3</translation>
    </message>
    <message>
        <source>the standard deviation of task %1 must be from 0 to ten times its demand, not %2</source>
        <translation>die Standardabweichung von Straße %1 muss zwischen 0 und dem Zehnfachen ihrer Menge liegen, nicht %2</translation>
    </message>
    <message>
        <source>a cost must be from 0 to %1, not %2</source>
        <translation>Kosten müssen zwischen 0 und %1 liegen, nicht %2</translation>
    </message>
    <message>
        <source>the file holds no links</source>
        <translation>die Datei enthält keine Abschnitte</translation>
    </message>
    <message>
        <source>this is not a road network in a format that Scarp reads; it starts with &quot;%1&quot;</source>
        <translation>das ist kein Straßennetz in einem Format, das Scarp liest; es beginnt mit „%1“</translation>
    </message>
    <message>
        <source>the depot, node %1, is no junction of this network</source>
        <translation>das Depot, Knoten %1, ist keine Kreuzung dieses Netzes</translation>
    </message>
    <message>
        <source>no depot was given, so a central junction was taken: node %1</source>
        <translation>es wurde kein Depot angegeben, daher gilt eine zentrale Kreuzung: Knoten %1</translation>
    </message>
    <message>
        <source>a node table needs the columns id, x and y, or id, lat and lon; these are %1</source>
        <translation>eine Knotentabelle braucht die Spalten id, x und y oder id, lat und lon; vorhanden sind %1</translation>
    </message>
    <message>
        <source>the coordinates of node %1 are too large</source>
        <translation>die Koordinaten von Knoten %1 sind zu groß</translation>
    </message>
    <message>
        <source>the map is a schematic, because the node table has no position for %1</source>
        <translation>die Karte ist schematisch, weil die Knotentabelle keine Position für %1 hat</translation>
    </message>
    <message>
        <source>the file ends before %1; it may be cut short</source>
        <translation>die Datei endet vor %1; sie ist vielleicht abgeschnitten</translation>
    </message>
    <message>
        <source>the extract is too large; cut it down to one town or district</source>
        <translation>der Ausschnitt ist zu groß; beschränken Sie ihn auf eine Stadt oder einen Bezirk</translation>
    </message>
    <message>
        <source>the OpenStreetMap data is damaged or cut short: %1</source>
        <translation>die OpenStreetMap-Daten sind beschädigt oder abgeschnitten: %1</translation>
    </message>
    <message>
        <source>ways that cite missing nodes end where the extract does: %1</source>
        <translation>Wege mit fehlenden Knoten enden am Rand des Ausschnitts: %1</translation>
    </message>
    <message>
        <source>streets that are closed to the lorry were left out: %1</source>
        <translation>für den Lkw gesperrte Straßen wurden ausgelassen: %1</translation>
    </message>
    <message>
        <source>closed to the lorry</source>
        <translation>für den Lkw gesperrt</translation>
    </message>
    <message>
        <source>cut by the boundary of the extract</source>
        <translation>vom Rand des Ausschnitts gekappt</translation>
    </message>
    <message>
        <source>turn restrictions whose ways do not join up were ignored: %1</source>
        <translation>Abbiegeverbote, deren Wege nicht aneinander anschließen, wurden übergangen: %1</translation>
    </message>
    <message>
        <source>trip %1 serves nothing</source>
        <translation>Tour %1 bedient nichts</translation>
    </message>
    <message>
        <source>task %1 is served twice, in trips %2 and %3</source>
        <translation>Straße %1 wird zweimal bedient, in den Touren %2 und %3</translation>
    </message>
    <message>
        <source>trip %1 serves %2, which is not a task of this network</source>
        <translation>Tour %1 bedient %2, was keine Straße dieses Netzes ist</translation>
    </message>
    <message>
        <source>trip %1 serves task %2 from %3 to %4, but it joins %5 and %6</source>
        <translation>Tour %1 bedient Straße %2 von %3 nach %4, sie verbindet aber %5 und %6</translation>
    </message>
    <message>
        <source>trip %1 serves task %2 from %3 to %4, but it runs only from %5 to %6</source>
        <translation>Tour %1 bedient Straße %2 von %3 nach %4, sie verläuft aber nur von %5 nach %6</translation>
    </message>
    <message>
        <source>trip %1 must belong to one vehicle, not to %2</source>
        <translation>Tour %1 muss zu genau einem Fahrzeug gehören, nicht zu %2</translation>
    </message>
    <message>
        <source>a list of trips needs a &quot;trip&quot; column, and an &quot;id&quot; or a &quot;street&quot; column; it has %1</source>
        <translation>eine Tourenliste braucht eine Spalte „trip“ und eine Spalte „id“ oder „street“; vorhanden sind %1</translation>
    </message>
    <message>
        <source>the list holds more than one plan; keep the rows of one</source>
        <translation>die Liste enthält mehr als einen Plan; behalten Sie nur die Zeilen von einem</translation>
    </message>
    <message>
        <source>this row lacks its trip or its street</source>
        <translation>dieser Zeile fehlt die Tour oder die Straße</translation>
    </message>
    <message>
        <source>a quotation mark is never closed; the file may be cut short</source>
        <translation>ein Anführungszeichen wird nie geschlossen; die Datei ist vielleicht abgeschnitten</translation>
    </message>
    <message>
        <source>this row has %1 cells where the header has %2; a name or a decimal comma may lack its quotes</source>
        <translation>diese Zeile hat %1 Zellen, die Kopfzeile %2; einem Namen oder einem Dezimalkomma fehlen vielleicht die Anführungszeichen</translation>
    </message>
    <message>
        <source>the last row is shorter than all others; the file may be cut short</source>
        <translation>die letzte Zeile ist kürzer als alle anderen; die Datei ist vielleicht abgeschnitten</translation>
    </message>
    <message>
        <source>there is no sheet called &quot;%1&quot;; the sheets are %2</source>
        <translation>es gibt kein Blatt namens „%1“; die Blätter sind %2</translation>
    </message>
    <message>
        <source>%1 must be a number, not &quot;%2&quot;</source>
        <translation>%1 muss eine Zahl sein, nicht „%2“</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but the file&apos;s other numbers have a decimal comma</source>
        <translation>%1 ist „%2“, die anderen Zahlen der Datei haben aber ein Dezimalkomma</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but the file&apos;s other numbers have a decimal point</source>
        <translation>%1 ist „%2“, die anderen Zahlen der Datei haben aber einen Dezimalpunkt</translation>
    </message>
    <message>
        <source>streets with more demand than a vehicle holds were split: %1</source>
        <translation>Straßen mit mehr Menge, als ein Fahrzeug fasst, wurden geteilt: %1</translation>
    </message>
    <message>
        <source>street %1 has a demand of %2, far more than the capacity of %3; check their units</source>
        <translation>Straße %1 hat eine Menge von %2, weit mehr als die Kapazität von %3; prüfen Sie die Einheiten</translation>
    </message>
    <message>
        <source>split, because its demand of %1 is more than a vehicle holds</source>
        <translation>geteilt, weil ihre Menge von %1 mehr ist, als ein Fahrzeug fasst</translation>
    </message>
    <message>
        <source>the file holds no street that a lorry may drive</source>
        <translation>die Datei enthält keine Straße, die ein Lkw befahren darf</translation>
    </message>
    <message>
        <source>%1 must be yes or no, not &quot;%2&quot;</source>
        <translation>%1 muss ja oder nein sein, nicht „%2“</translation>
    </message>
    <message>
        <source>%1 is empty; remove this row if it is a note or a total</source>
        <translation>%1 ist leer; entfernen Sie diese Zeile, falls sie eine Notiz oder Summe ist</translation>
    </message>
    <message>
        <source>every row was taken as one-way, because &quot;directed&quot; is empty and most rows have a twin in the other direction</source>
        <translation>jede Zeile gilt als Einbahnstraße, weil „directed“ leer ist und die meisten Zeilen ein Gegenstück in der anderen Richtung haben</translation>
    </message>
    <message>
        <source>the column %1 was taken as a length in metres</source>
        <translation>die Spalte %1 gilt als Länge in Metern</translation>
    </message>
    <message>
        <source>links are numbered by row, because the column %1 has empty or repeated ids</source>
        <translation>die Abschnitte sind nach Zeilen nummeriert, weil die Spalte %1 leere oder doppelte Kennungen hat</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not &quot;%4&quot;</source>
        <translation>%1 muss eine ganze Zahl zwischen %2 und %3 sein, nicht „%4“</translation>
    </message>
    <message>
        <source>no street can be driven there and back; check the one-way streets</source>
        <translation>keine Straße lässt sich hin und zurück befahren; prüfen Sie die Einbahnstraßen</translation>
    </message>
    <message>
        <source>an unloading time must be at most %1 s, not %2</source>
        <translation>eine Entladezeit darf höchstens %1 s sein, nicht %2</translation>
    </message>
    <message>
        <source>a shift of %1 s is too short for task %2: a day with that task alone takes %3 s</source>
        <translation>eine Schicht von %1 s ist zu kurz für Straße %2: Ein Tag mit dieser Straße allein dauert %3 s</translation>
    </message>
    <message>
        <source>trip %1 has a load of %2, more than the vehicle&apos;s capacity of %3</source>
        <translation>Tour %1 hat eine Ladung von %2, mehr als die Kapazität des Fahrzeugs von %3</translation>
    </message>
    <message>
        <source>no trip serves task %1 (tasks left out: %2)</source>
        <translation>keine Tour bedient Straße %1 (ausgelassene Straßen: %2)</translation>
    </message>
    <message>
        <source>task %1 has a demand of %2, more than the vehicle&apos;s capacity of %3</source>
        <translation>Straße %1 hat eine Menge von %2, mehr als die Kapazität des Fahrzeugs von %3</translation>
    </message>
    <message>
        <source>the street is closed</source>
        <translation>die Straße ist gesperrt</translation>
    </message>
    <message>
        <source>on an island, not connected to the depot</source>
        <translation>abgetrennt, ohne Verbindung zum Depot</translation>
    </message>
    <message>
        <source>no way there from the depot</source>
        <translation>kein Weg vom Depot dorthin</translation>
    </message>
    <message>
        <source>no way back to the depot</source>
        <translation>kein Weg zurück zum Depot</translation>
    </message>
    <message>
        <source>turn restrictions or barriers cut it off from the depot</source>
        <translation>Abbiegeverbote oder Sperren trennen sie vom Depot</translation>
    </message>
    <message>
        <source>the unloading site at node %1 cannot be reached from the streets to serve</source>
        <translation>die Entladestelle an Knoten %1 ist von den zu bedienenden Straßen aus nicht erreichbar</translation>
    </message>
    <message>
        <source>the unloading site at node %1 cannot be left again; there is no way back from it</source>
        <translation>die Entladestelle an Knoten %1 kann nicht wieder verlassen werden; es gibt keinen Rückweg</translation>
    </message>
    <message>
        <source>the way between the depot or an unloading site and task %1 costs more than the limit of %2; use a larger unit of cost</source>
        <translation>der Weg zwischen dem Depot oder einer Entladestelle und Straße %1 kostet mehr als die Grenze von %2; verwenden Sie eine größere Kosteneinheit</translation>
    </message>
    <message>
        <source>there are %1 tasks, and Scarp plans at most %2; divide the area</source>
        <translation>es gibt %1 Straßen, Scarp plant höchstens %2; teilen Sie das Gebiet</translation>
    </message>
    <message>
        <source>no street or point needs service</source>
        <translation>keine Straße und kein Punkt ist zu bedienen</translation>
    </message>
    <message>
        <source>no task can be reached from the depot and back</source>
        <translation>keine Straße ist vom Depot aus hin und zurück erreichbar</translation>
    </message>
    <message>
        <source>there are more turns than the limit of %1</source>
        <translation>es gibt mehr Abbiegungen als die Grenze von %1</translation>
    </message>
    <message>
        <source>there are more unloading sites than the limit of %1</source>
        <translation>es gibt mehr Entladestellen als die Grenze von %1</translation>
    </message>
    <message>
        <source>the plan needs %1 vehicles, %2 more than the %3 allowed; those would need a shift of about %4 s</source>
        <translation>der Plan braucht %1 Fahrzeuge, %2 mehr als die erlaubten %3; diese bräuchten eine Schicht von etwa %4 s</translation>
    </message>
    <message>
        <source>the day of vehicle %1 takes %2 s, which is longer than the shift</source>
        <translation>der Tag von Fahrzeug %1 dauert %2 s, länger als die Schicht</translation>
    </message>
    <message>
        <source>vehicle %1 has a chance of overtime of %2, above the limit of %3</source>
        <translation>Fahrzeug %1 hat eine Wahrscheinlichkeit für Überstunden von %2, über der Grenze von %3</translation>
    </message>
    <message>
        <source>no plan was found that meets the limit of %1; the nearest value reached is %2</source>
        <translation>es wurde kein Plan gefunden, der die Grenze von %1 einhält; der nächste erreichte Wert ist %2</translation>
    </message>
    <message>
        <source>the plan does not meet the limit of %1; its value is %2</source>
        <translation>der Plan hält die Grenze von %1 nicht ein; sein Wert ist %2</translation>
    </message>
    <message>
        <source>the project would be too large to open again; delete some plans</source>
        <translation>das Projekt wäre zu groß, um es wieder zu öffnen; löschen Sie einige Pläne</translation>
    </message>
    <message>
        <source>the picture cannot be put together</source>
        <translation>das Bild kann nicht erstellt werden</translation>
    </message>
    <message>
        <source>a timeline needs a working day, and this network has none</source>
        <translation>eine Zeitleiste braucht einen Arbeitstag, und dieses Netz hat keinen</translation>
    </message>
    <message>
        <source>the file&apos;s name must end in one of %1</source>
        <translation>der Dateiname muss auf eines von %1 enden</translation>
    </message>
    <message>
        <source>the printer cannot be used</source>
        <translation>der Drucker kann nicht verwendet werden</translation>
    </message>
    <message>
        <source>the file is not Unicode, and was read as %1; set %2 if names look wrong</source>
        <translation>die Datei ist nicht in Unicode und wurde als %1 gelesen; setzen Sie %2, falls Namen falsch aussehen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could have decimals or thousands, and no other number shows which; set %2 to point or comma</source>
        <translation>„%1“ kann Dezimalstellen oder Tausender haben, und keine andere Zahl klärt das; setzen Sie %2 auf Punkt oder Komma</translation>
    </message>
    <message>
        <source>%1 must name a code page, such as windows-1250, not &quot;%2&quot;</source>
        <translation>%1 muss eine Codepage wie windows-1250 nennen, nicht „%2“</translation>
    </message>
    <message>
        <source>these values of %1 were taken as two-way: %2; set %3 and %4 if that is wrong</source>
        <translation>diese Werte von %1 gelten als beide Richtungen: %2; setzen Sie %3 und %4, falls das falsch ist</translation>
    </message>
    <message>
        <source>the streets have no classes to choose from; name the column that holds them with %1</source>
        <translation>die Straßen haben keine Klassen zur Auswahl; nennen Sie deren Spalte mit %1</translation>
    </message>
    <message>
        <source>no street is of a class to serve (%1 %2); the classes are %3</source>
        <translation>keine Straße hat eine zu bedienende Klasse (%1 %2); die Klassen sind %3</translation>
    </message>
    <message>
        <source>give %1 once, or once for each of the %2 unloading sites, not %3 times</source>
        <translation>geben Sie %1 einmal an oder einmal für jede der %2 Entladestellen, nicht %3-mal</translation>
    </message>
    <message>
        <source>the file has its own tasks, demands and costs, so %1 was ignored</source>
        <translation>die Datei hat eigene Straßen, Mengen und Kosten, daher wurde %1 ignoriert</translation>
    </message>
    <message>
        <source>%1 has no effect on this kind of file, and was ignored</source>
        <translation>%1 wirkt bei dieser Dateiart nicht und wurde ignoriert</translation>
    </message>
    <message>
        <source>the network holds no size limits, so %1 has no effect</source>
        <translation>das Netz enthält keine Größenbeschränkungen, daher wirkt %1 nicht</translation>
    </message>
    <message>
        <source>%1 must be %2 in degrees, not &quot;%3&quot;</source>
        <translation>%1 muss %2 in Grad sein, nicht „%3“</translation>
    </message>
    <message>
        <source>give %1 or %2, not both</source>
        <translation>geben Sie %1 oder %2 an, nicht beides</translation>
    </message>
    <message>
        <source>the largest line layer, %1, was read; %2 can be %3</source>
        <translation>der größte Linienlayer, %1, wurde gelesen; %2 kann %3 sein</translation>
    </message>
    <message>
        <source>%1 must name a coordinate system, such as EPSG:27700, not &quot;%2&quot;</source>
        <translation>%1 muss ein Koordinatensystem wie EPSG:27700 nennen, nicht „%2“</translation>
    </message>
    <message>
        <source>the file names no coordinate system, so the units of its coordinates cannot be known; give one with %1, such as EPSG:27700, or EPSG:4326 for degrees</source>
        <translation>die Datei nennt kein Koordinatensystem, daher ist die Einheit der Koordinaten unbekannt; geben Sie mit %1 eines an, etwa EPSG:27700 oder EPSG:4326 für Grad</translation>
    </message>
    <message>
        <source>the point %1, %2 is outside the file&apos;s coordinate system, so the units of its coordinates cannot be known; give the right one with %3, such as EPSG:27700</source>
        <translation>der Punkt %1, %2 liegt außerhalb des Koordinatensystems der Datei, daher ist die Einheit unbekannt; geben Sie mit %3 das richtige an, etwa EPSG:27700</translation>
    </message>
    <message>
        <source>places where lines cross at a shared vertex were left unjoined, as bridges: %1; set %2 if they are junctions</source>
        <translation>Stellen, an denen sich Linien in einem gemeinsamen Stützpunkt kreuzen, blieben als Brücken unverbunden: %1; setzen Sie %2, falls es Kreuzungen sind</translation>
    </message>
    <message>
        <source>the network has no latitudes and longitudes, so %1 cannot be used; a table gets them from %2</source>
        <translation>das Netz hat keine Breiten- und Längengrade, daher ist %1 nicht nutzbar; eine Tabelle erhält sie aus %2</translation>
    </message>
    <message>
        <source>a table of streets needs a &quot;%1&quot; column; choose %2 from %3</source>
        <translation>eine Straßentabelle braucht eine Spalte „%1“; wählen Sie %2 aus %3</translation>
    </message>
    <message>
        <source>the network has no depot; set %1</source>
        <translation>das Netz hat kein Depot; setzen Sie %1</translation>
    </message>
    <message>
        <source>the network gives no vehicle capacity; set %1, or %2 to waste, gritting or sweeping</source>
        <translation>das Netz nennt keine Fahrzeugkapazität; setzen Sie %1, oder %2 auf Abfall, Streudienst oder Kehren</translation>
    </message>
    <message>
        <source>the network gives no demands; set %1 or %2, or %3 to waste, gritting or sweeping</source>
        <translation>das Netz nennt keine Mengen; setzen Sie %1 oder %2, oder %3 auf Abfall, Streudienst oder Kehren</translation>
    </message>
    <message>
        <source>the classic search knows neither a working day nor locked trips; use the fast search, or leave the day out (%1)</source>
        <translation>die klassische Suche kennt weder Arbeitstag noch gesperrte Touren; nutzen Sie die schnelle Suche oder lassen Sie den Tag weg (%1)</translation>
    </message>
    <message>
        <source>%1 must be one of %2, not &quot;%3&quot;</source>
        <translation>%1 muss eines von %2 sein, nicht „%3“</translation>
    </message>
    <message>
        <source>%1 must be above %2 and at most %3, not %4</source>
        <translation>%1 muss über %2 liegen und darf höchstens %3 sein, nicht %4</translation>
    </message>
    <message>
        <source>objective %1 has a limit, and needs %2 to set it</source>
        <translation>Ziel %1 hat eine Grenze, die mit %2 gesetzt werden muss</translation>
    </message>
    <message>
        <source>Tight</source>
        <translation>Knapp</translation>
    </message>
    <message>
        <source>Slack</source>
        <translation>Reserve</translation>
    </message>
    <message>
        <source>Law</source>
        <translation>Verteilung</translation>
    </message>
    <message>
        <source>Approach</source>
        <translation>Ansatz</translation>
    </message>
    <message>
        <source>How the plan allows for uncertain quantities.</source>
        <translation>Wie der Plan unsichere Mengen berücksichtigt.</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Zielfunktion</translation>
    </message>
    <message>
        <source>What the law approach minimises, from 1 to 5.1.</source>
        <translation>Was der Verteilungsansatz minimiert, von 1 bis 5.1.</translation>
    </message>
    <message>
        <source>Weight k</source>
        <translation>Gewicht k</translation>
    </message>
    <message>
        <source>Higher pays more for days that all cost the same; 0 ignores the spread.</source>
        <translation>Höher zahlt mehr für gleich teure Tage; 0 übergeht die Streuung.</translation>
    </message>
    <message>
        <source>Fill to</source>
        <translation>Füllen bis</translation>
    </message>
    <message>
        <source>The share of the vehicle that slack plans with.</source>
        <translation>Der Anteil des Fahrzeugs, mit dem der Ansatz Reserve plant.</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>The limit of objectives 2, 4, 5 and their variants.</source>
        <translation>Die Grenze der Ziele 2, 4, 5 und ihrer Varianten.</translation>
    </message>
    <message>
        <source>Moves m</source>
        <translation>Fahrten m</translation>
    </message>
    <message>
        <source>Overtime, at most</source>
        <translation>Überstunden, höchstens</translation>
    </message>
    <message>
        <source>Each vehicle&apos;s share of days past its shift.</source>
        <translation>Anteil der Tage je Fahrzeug über der Schicht.</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Keine Grenze</translation>
    </message>
    <message>
        <source>Even days</source>
        <translation>Gleiche Tage</translation>
    </message>
    <message>
        <source>Tidy areas</source>
        <translation>Klare Gebiete</translation>
    </message>
    <message>
        <source>A weight: try 1 for areas that overlap less.</source>
        <translation>Ein Gewicht: 1 verringert die Überlappung.</translation>
    </message>
    <message>
        <source>Each street</source>
        <translation>Jede Straße</translation>
    </message>
    <message>
        <source>How far a street usually is from its average, unless it has its own figure.</source>
        <translation>Wie weit eine Straße meist von ihrem Mittel abweicht, sofern sie keinen eigenen Wert hat.</translation>
    </message>
    <message>
        <source>Whole day</source>
        <translation>Ganzer Tag</translation>
    </message>
    <message>
        <source>Each round</source>
        <translation>Jedes Revier</translation>
    </message>
    <message>
        <source>A round&apos;s streets are heavy or light together, whatever the day.</source>
        <translation>Die Straßen eines Reviers sind gemeinsam schwer oder leicht, unabhängig vom Tag.</translation>
    </message>
    <message>
        <source>Pace varies by</source>
        <translation>Tempo schwankt um</translation>
    </message>
    <message>
        <source>A crew is quicker on some days than on others.</source>
        <translation>Eine Mannschaft ist an manchen Tagen schneller als an anderen.</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Lognormal</source>
        <translation>Lognormal</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>Gamma</translation>
    </message>
    <message>
        <source>Student</source>
        <translation>Student</translation>
    </message>
    <message>
        <source>Law of days and rounds</source>
        <translation>Verteilung der Tage und Reviere</translation>
    </message>
    <message>
        <source>Student&apos;s law has most days near the average, and a few far from it.</source>
        <translation>Bei der Student-Verteilung liegen die meisten Tage nahe am Mittel und wenige weit davon.</translation>
    </message>
    <message>
        <source>Poisson</source>
        <translation>Poisson</translation>
    </message>
    <message>
        <source>Lognormal and gamma have more very heavy days; Poisson counts items.</source>
        <translation>Lognormal und Gamma haben mehr sehr starke Tage; Poisson zählt Stücke.</translation>
    </message>
    <message>
        <source>Any task</source>
        <translation>Jede Straße</translation>
    </message>
    <message>
        <source>Last task</source>
        <translation>Letzte Straße</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formel</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>More simulated days give surer figures.</source>
        <translation>Mehr simulierte Tage geben sicherere Zahlen.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Another seed gives another plan, and other days.</source>
        <translation>Ein anderer Startwert gibt einen anderen Plan und andere Tage.</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Schnell</translation>
    </message>
    <message>
        <source>Classic</source>
        <translation>Klassisch</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Classic is the published algorithm, and much slower.</source>
        <translation>Klassisch ist der veröffentlichte Algorithmus und viel langsamer.</translation>
    </message>
    <message>
        <source>Quick</source>
        <translation>Kurz</translation>
    </message>
    <message>
        <source>Thorough</source>
        <translation>Gründlich</translation>
    </message>
    <message>
        <source>Effort</source>
        <translation>Aufwand</translation>
    </message>
    <message>
        <source>More effort takes longer, and finds slightly cheaper plans.</source>
        <translation>Mehr Aufwand dauert länger und findet etwas günstigere Pläne.</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Zeitlimit</translation>
    </message>
    <message>
        <source>For each plan, in place of the effort.</source>
        <translation>Für jeden Plan, anstelle des Aufwands.</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterationen</translation>
    </message>
    <message>
        <source>A limit in place of the effort, which gives the same plan every time.</source>
        <translation>Eine Grenze anstelle des Aufwands, die stets denselben Plan ergibt.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Zielwert</translation>
    </message>
    <message>
        <source>Stop once the objective is this low.</source>
        <translation>Anhalten, sobald das Ziel diesen Wert erreicht.</translation>
    </message>
    <message>
        <source>All cores</source>
        <translation>Alle Kerne</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Threads</translation>
    </message>
    <message>
        <source>For the search and the simulation.</source>
        <translation>Für Suche und Simulation.</translation>
    </message>
    <message>
        <source>Vehicle holds</source>
        <translation>Fahrzeug fasst</translation>
    </message>
    <message>
        <source>In place of the file&apos;s capacity.</source>
        <translation>Anstelle der Kapazität aus der Datei.</translation>
    </message>
    <message>
        <source>Vehicle weight</source>
        <translation>Fahrzeuggewicht</translation>
    </message>
    <message>
        <source>When laden. It is held against the roads&apos; limits.</source>
        <translation>Beladen. Wird mit den Beschränkungen der Straßen verglichen.</translation>
    </message>
    <message>
        <source>Vehicle height</source>
        <translation>Fahrzeughöhe</translation>
    </message>
    <message>
        <source>It is held against the roads&apos; limits.</source>
        <translation>Wird mit den Beschränkungen der Straßen verglichen.</translation>
    </message>
    <message>
        <source>Vehicle width</source>
        <translation>Fahrzeugbreite</translation>
    </message>
    <message>
        <source>Vehicle length</source>
        <translation>Fahrzeuglänge</translation>
    </message>
    <message>
        <source>Axle load</source>
        <translation>Achslast</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Schicht</translation>
    </message>
    <message>
        <source>The longest planned day of a vehicle.</source>
        <translation>Der längste geplante Tag eines Fahrzeugs.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Vehicles, at most</source>
        <translation>Fahrzeuge, höchstens</translation>
    </message>
    <message>
        <source>The most that may be used.</source>
        <translation>So viele dürfen höchstens fahren.</translation>
    </message>
    <message>
        <source>As many as needed</source>
        <translation>So viele wie nötig</translation>
    </message>
    <message>
        <source>Unloading takes</source>
        <translation>Entladen dauert</translation>
    </message>
    <message>
        <source>Once for all sites, or once for each.</source>
        <translation>Einmal für alle Stellen oder einmal je Stelle.</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>Nicht festgelegt</translation>
    </message>
    <message>
        <source>Handling time</source>
        <translation>Ladezeit</translation>
    </message>
    <message>
        <source>Service time for each unit of quantity.</source>
        <translation>Bedienzeit je Mengeneinheit.</translation>
    </message>
    <message>
        <source>Serving speed</source>
        <translation>Tempo beim Bedienen</translation>
    </message>
    <message>
        <source>Along a street that is served.</source>
        <translation>Entlang einer bedienten Straße.</translation>
    </message>
    <message>
        <source>Travelling speed</source>
        <translation>Tempo bei Leerfahrt</translation>
    </message>
    <message>
        <source>Refills</source>
        <translation>Nachladen</translation>
    </message>
    <message>
        <source>Vehicles are refilled, not unloaded, as in gritting.</source>
        <translation>Fahrzeuge werden nachgeladen statt entladen, wie im Streudienst.</translation>
    </message>
    <message>
        <source>No working day</source>
        <translation>Kein Arbeitstag</translation>
    </message>
    <message>
        <source>Leave out the file&apos;s sites, shift and times.</source>
        <translation>Stellen, Schicht und Zeiten der Datei weglassen.</translation>
    </message>
    <message>
        <source>Depot</source>
        <translation>Depot</translation>
    </message>
    <message>
        <source>The depot&apos;s node, in place of the file&apos;s.</source>
        <translation>Der Knoten des Depots, anstelle dessen aus der Datei.</translation>
    </message>
    <message>
        <source>The depot is the nearest junction that a lorry can reach and leave.</source>
        <translation>Das Depot ist die nächste Kreuzung, die ein Lkw erreichen und verlassen kann.</translation>
    </message>
    <message>
        <source>Unloading site</source>
        <translation>Entladestelle</translation>
    </message>
    <message>
        <source>A node at which to unload or refill.</source>
        <translation>Ein Knoten zum Entladen oder Nachladen.</translation>
    </message>
    <message>
        <source>The same, at the nearest junction.</source>
        <translation>Dasselbe, an der nächsten Kreuzung.</translation>
    </message>
    <message>
        <source>Waste collection</source>
        <translation>Müllabfuhr</translation>
    </message>
    <message>
        <source>Gritting</source>
        <translation>Winterdienst</translation>
    </message>
    <message>
        <source>Sweeping</source>
        <translation>Straßenreinigung</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Straße</translation>
    </message>
    <message>
        <source>The job fills in the capacity, the rate, the speeds and how much quantities vary. These are assumptions: put your own figures in their place.</source>
        <translation>Die Straße gibt Kapazität, Rate, Tempo und die Schwankung der Mengen vor. Das sind Annahmen: Ersetzen Sie sie durch eigene Zahlen.</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Rate</translation>
    </message>
    <message>
        <source>Quantity by length, in place of a column.</source>
        <translation>Menge nach Länge, anstelle einer Spalte.</translation>
    </message>
    <message>
        <source>Classes to serve</source>
        <translation>Zu bedienende Klassen</translation>
    </message>
    <message>
        <source>The road classes to serve, or all.</source>
        <translation>Die zu bedienenden Straßenklassen, oder all.</translation>
    </message>
    <message>
        <source>Area to serve</source>
        <translation>Zu bedienendes Gebiet</translation>
    </message>
    <message>
        <source>Both in one pass</source>
        <translation>Beide in einer Fahrt</translation>
    </message>
    <message>
        <source>A pass for each side</source>
        <translation>Eine Fahrt je Seite</translation>
    </message>
    <message>
        <source>Sides</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Serve a street in one pass, or once for each side.</source>
        <translation>Eine Straße in einer Fahrt bedienen oder einmal je Seite.</translation>
    </message>
    <message>
        <source>Classes served on both sides</source>
        <translation>Beidseitig bediente Klassen</translation>
    </message>
    <message>
        <source>The road classes to serve once for each side.</source>
        <translation>Die Straßenklassen, die einmal je Seite bedient werden.</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Entfernung</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Cost is</source>
        <translation>Kosten sind</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Traffic keeps</source>
        <translation>Verkehr fährt</translation>
    </message>
    <message>
        <source>The side of the road that traffic keeps to.</source>
        <translation>Die Straßenseite, auf der gefahren wird.</translation>
    </message>
    <message>
        <source>U-turn</source>
        <translation>Wenden</translation>
    </message>
    <message>
        <source>Except at dead ends. On maps it is 150 m or 60 s.</source>
        <translation>Außer in Sackgassen. Auf Karten 150 m oder 60 s.</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Üblich</translation>
    </message>
    <message>
        <source>Turn on the kerb side</source>
        <translation>Abbiegen zur Bordseite</translation>
    </message>
    <message>
        <source>On maps it is 0 m or 5 s.</source>
        <translation>Auf Karten 0 m oder 5 s.</translation>
    </message>
    <message>
        <source>Turn across traffic</source>
        <translation>Abbiegen über Gegenverkehr</translation>
    </message>
    <message>
        <source>On maps it is 0 m or 15 s.</source>
        <translation>Auf Karten 0 m oder 15 s.</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Layer</translation>
    </message>
    <message>
        <source>The layer or sheet to read.</source>
        <translation>Der zu lesende Layer oder das Blatt.</translation>
    </message>
    <message>
        <source>With the line</source>
        <translation>Mit der Linie</translation>
    </message>
    <message>
        <source>The values of the one-way column for traffic with the line.</source>
        <translation>Die Werte der Einbahnspalte für Verkehr in Linienrichtung.</translation>
    </message>
    <message>
        <source>Against the line</source>
        <translation>Gegen die Linie</translation>
    </message>
    <message>
        <source>The values of the one-way column for traffic against the line.</source>
        <translation>Die Werte der Einbahnspalte für Verkehr gegen die Linienrichtung.</translation>
    </message>
    <message>
        <source>Node table</source>
        <translation>Knotentabelle</translation>
    </message>
    <message>
        <source>A table of node positions.</source>
        <translation>Eine Tabelle der Knotenpositionen.</translation>
    </message>
    <message>
        <source>None: draw a schematic</source>
        <translation>Keine: Schema zeichnen</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation>Koordinaten</translation>
    </message>
    <message>
        <source>As the file says, or EPSG:27700</source>
        <translation>Laut Datei, oder EPSG:27700</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Zeichensatz</translation>
    </message>
    <message>
        <source>Detect, or windows-1250</source>
        <translation>Erkennen, oder windows-1250</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Erkennen</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>Of the numbers in a table.</source>
        <translation>Der Zahlen einer Tabelle.</translation>
    </message>
    <message>
        <source>Join ends within</source>
        <translation>Enden verbinden bis</translation>
    </message>
    <message>
        <source>Line ends this close are one junction.</source>
        <translation>So nahe Linienenden bilden eine Kreuzung.</translation>
    </message>
    <message>
        <source>Join lines that cross at a shared vertex</source>
        <translation>Linien mit gemeinsamem Stützpunkt verbinden</translation>
    </message>
    <message>
        <source>Otherwise such a place is taken for a bridge.</source>
        <translation>Sonst gilt eine solche Stelle als Brücke.</translation>
    </message>
    <message>
        <source>The column that holds it. An empty name turns the guess off.</source>
        <translation>Die Spalte, die es enthält. Ein leerer Name schaltet das Raten ab.</translation>
    </message>
    <message>
        <source>From node</source>
        <translation>Von Knoten</translation>
    </message>
    <message>
        <source>To node</source>
        <translation>Nach Knoten</translation>
    </message>
    <message>
        <source>Cost or length</source>
        <translation>Kosten oder Länge</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Kennung</translation>
    </message>
    <message>
        <source>Street name</source>
        <translation>Straßenname</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>Served</source>
        <translation>Bedient</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>Quantity&apos;s spread</source>
        <translation>Streuung der Menge</translation>
    </message>
    <message>
        <source>One-way</source>
        <translation>Einbahnstraße</translation>
    </message>
    <message>
        <source>links can have side nodes only if every node has a position</source>
        <translation>Kanten können nur dann Seitenknoten haben, wenn jeder Knoten eine Position hat</translation>
    </message>
    <message>
        <source>this is not a table; save it as CSV or xlsx</source>
        <translation>das ist keine Tabelle; speichern Sie sie als CSV oder xlsx</translation>
    </message>
    <message>
        <source>the file cannot be written: another program holds its lock, %1</source>
        <translation>die Datei kann nicht geschrieben werden: Ein anderes Programm hält ihre Sperre, %1</translation>
    </message>
    <message>
        <source>this is no map layer in a format that Scarp reads</source>
        <translation>dies ist kein Layer in einem Format, das Scarp liest</translation>
    </message>
    <message>
        <source>the archive holds no map layer; unpack it first</source>
        <translation>das Archiv enthält keinen Layer; entpacken Sie es zuerst</translation>
    </message>
    <message>
        <source>a File Geodatabase must be in a folder whose name ends in .gdb</source>
        <translation>eine File-Geodatabase muss in einem Ordner liegen, dessen Name auf .gdb endet</translation>
    </message>
    <message>
        <source>the latest edits are still in the -wal file, and there is no room for a temporary copy; close the program that has the file open</source>
        <translation>die letzten Änderungen stehen noch in der -wal-Datei, und für eine temporäre Kopie fehlt der Platz; schließen Sie das Programm, das die Datei geöffnet hat</translation>
    </message>
    <message>
        <source>the file is only the first page of a server&apos;s answer, so streets are missing; download the whole layer</source>
        <translation>die Datei ist nur die erste Seite einer Serverantwort, daher fehlen Straßen; laden Sie den ganzen Layer herunter</translation>
    </message>
    <message>
        <source>the file links to other files, which were not fetched</source>
        <translation>die Datei verweist auf andere Dateien, die nicht abgerufen wurden</translation>
    </message>
    <message>
        <source>%1 is a formula without a stored result; open the workbook in a spreadsheet, and save it</source>
        <translation>%1 ist eine Formel ohne gespeichertes Ergebnis; öffnen und speichern Sie die Arbeitsmappe in einer Tabellenkalkulation</translation>
    </message>
    <message>
        <source>there are more sheets than the limit of %1</source>
        <translation>es gibt mehr Blätter als die Grenze von %1</translation>
    </message>
    <message>
        <source>there are more cells than the limit of %1</source>
        <translation>es gibt mehr Zellen als die Grenze von %1</translation>
    </message>
    <message>
        <source>the workbook&apos;s part %1 is missing or damaged; save it again as xlsx or as CSV</source>
        <translation>der Teil %1 der Arbeitsmappe fehlt oder ist beschädigt; speichern Sie sie erneut als xlsx oder CSV</translation>
    </message>
    <message>
        <source>the polygon is cut short: it has no END</source>
        <translation>das Polygon ist abgeschnitten: END fehlt</translation>
    </message>
    <message>
        <source>the area has more rings than the limit of %1; simplify it</source>
        <translation>das Gebiet hat mehr Ringe als die Grenze von %1; vereinfachen Sie es</translation>
    </message>
    <message>
        <source>a corner must be a longitude and a latitude, not &quot;%1&quot;</source>
        <translation>eine Ecke muss aus Länge und Breite bestehen, nicht aus „%1“</translation>
    </message>
    <message>
        <source>the file given with %1 holds no polygon</source>
        <translation>die bei %1 angegebene Datei enthält kein Polygon</translation>
    </message>
    <message>
        <source>the area has more corners than the limit of %1; simplify it</source>
        <translation>das Gebiet hat mehr Ecken als die Grenze von %1; vereinfachen Sie es</translation>
    </message>
    <message>
        <source>the area&apos;s corner %1, %2 is not in degrees, and the file names no coordinate system that fits it; save the file with one</source>
        <translation>die Ecke %1, %2 des Gebiets ist nicht in Grad angegeben, und die Datei nennt kein passendes Koordinatensystem; speichern Sie sie mit einem</translation>
    </message>
    <message>
        <source>name one layer of polygons in %1, as FILE#LAYER; the layers are %2</source>
        <translation>nennen Sie bei %1 einen Polygon-Layer als DATEI#LAYER; die Layer sind %2</translation>
    </message>
    <message>
        <source>line %1 names a second depot; Scarp plans from that one only</source>
        <translation>Zeile %1 nennt ein zweites Depot; Scarp plant nur von diesem aus</translation>
    </message>
    <message>
        <source>the header announces %1 rows of the kind &quot;%2&quot;, but the file has %3</source>
        <translation>der Kopf kündigt %1 Zeilen der Art „%2“ an, die Datei hat aber %3</translation>
    </message>
    <message>
        <source>the preset&apos;s rate by length took the place of the column %1; set %2 to use the column</source>
        <translation>die Menge je Länge der Voreinstellung ersetzt die Spalte %1; setzen Sie %2, um die Spalte zu verwenden</translation>
    </message>
    <message>
        <source>the column %1 is not in kg, and the capacity of %2 was taken to be in the same unit</source>
        <translation>die Spalte %1 ist nicht in kg, und die Kapazität von %2 gilt in derselben Einheit</translation>
    </message>
    <message>
        <source>the file&apos;s costs are times already, so %1 has no effect</source>
        <translation>die Kosten der Datei sind schon Zeiten, daher hat %1 keine Wirkung</translation>
    </message>
    <message>
        <source>feature %1: %2 must be one, both, left or right, not &quot;%3&quot;</source>
        <translation>Objekt %1: %2 muss eine, beide, links oder rechts sein, nicht „%3“</translation>
    </message>
    <message>
        <source>the file holds no layer</source>
        <translation>die Datei enthält keinen Layer</translation>
    </message>
    <message>
        <source>folders read together: %1</source>
        <translation>zusammen gelesene Ordner: %1</translation>
    </message>
    <message>
        <source>the graph has more keys than the limit of %1</source>
        <translation>der Graph hat mehr Schlüssel als die Grenze von %1</translation>
    </message>
    <message>
        <source>node %1 has no x and y, which a graph of streets needs</source>
        <translation>Knoten %1 hat kein x und y, die ein Straßengraph braucht</translation>
    </message>
    <message>
        <source>this line cannot be read, and may be cut short or lack its quotes: %1</source>
        <translation>diese Linie ist nicht lesbar, vielleicht abgeschnitten oder ohne Anführungszeichen: %1</translation>
    </message>
    <message>
        <source>every line is a path or the like, and none a road: %1</source>
        <translation>alle Linien sind Wege oder Ähnliches, keine ist eine Straße: %1</translation>
    </message>
    <message>
        <source>no column says which streets are one-way, so they were taken as two-way; if there is one, name it with %1</source>
        <translation>keine Spalte nennt die Einbahnstraßen, daher gelten beide Richtungen; falls es eine gibt, geben Sie sie mit %1 an</translation>
    </message>
    <message>
        <source>line ends that stop just short of another line: %1; %2 of %3 m would join them</source>
        <translation>Linienenden, die kurz vor einer anderen Linie aufhören: %1; %2 mit %3 m würde sie verbinden</translation>
    </message>
    <message>
        <source>ends %1 m short of another line</source>
        <translation>endet %1 m vor einer anderen Linie</translation>
    </message>
    <message>
        <source>not used as node ids, because they disagree with the lines: %1</source>
        <translation>nicht als Knoten-IDs verwendet, weil sie den Linien widersprechen: %1</translation>
    </message>
    <message>
        <source>junctions: by the node ids in %1</source>
        <translation>Kreuzungen: nach den Knoten-IDs in %1</translation>
    </message>
    <message>
        <source>levels of line ends: from %1</source>
        <translation>Ebenen der Linienenden: aus %1</translation>
    </message>
    <message>
        <source>this export of OpenStreetMap has no access tags or turn bans, so private roads count as open; open the .osm or .pbf file itself if you can</source>
        <translation>dieser Export von OpenStreetMap hat weder Zufahrtsangaben noch Abbiegeverbote, daher gelten Privatstraßen als offen; öffnen Sie möglichst die .osm- oder .pbf-Datei selbst</translation>
    </message>
    <message>
        <source>this export of OpenStreetMap has no turn bans; open the .osm or .pbf file itself if you can</source>
        <translation>dieser Export von OpenStreetMap hat keine Abbiegeverbote; öffnen Sie möglichst die .osm- oder .pbf-Datei selbst</translation>
    </message>
    <message>
        <source>this export of OpenStreetMap has no barriers or turn bans; open the .osm or .pbf file itself if you can</source>
        <translation>dieser Export von OpenStreetMap hat weder Sperren noch Abbiegeverbote; öffnen Sie möglichst die .osm- oder .pbf-Datei selbst</translation>
    </message>
    <message>
        <source>roads whose tags were cut short by the export, and may have lost a one-way rule or a ban: %1; export to a GeoPackage</source>
        <translation>Straßen, deren Tags der Export abgeschnitten hat, sodass eine Einbahnregel oder ein Verbot fehlen kann: %1; exportieren Sie in ein GeoPackage</translation>
    </message>
    <message>
        <source>the coordinates look like degrees, but %1 says otherwise; EPSG:4326 is for degrees</source>
        <translation>die Koordinaten sehen wie Grad aus, aber %1 sagt etwas anderes; EPSG:4326 steht für Grad</translation>
    </message>
    <message>
        <source>the file names no coordinate system, so its coordinates were taken as degrees; set %1 if that is wrong</source>
        <translation>die Datei nennt kein Koordinatensystem, daher gelten ihre Koordinaten als Grad; setzen Sie %1, falls das falsch ist</translation>
    </message>
    <message>
        <source>the file names a coordinate system in metres or feet, but its coordinates are degrees, and were read as such; set %1 if that is wrong</source>
        <translation>die Datei nennt ein Koordinatensystem in Metern oder Fuß, aber ihre Koordinaten sind Grad und wurden so gelesen; setzen Sie %1, falls das falsch ist</translation>
    </message>
    <message>
        <source>coordinates: %1 (%2)</source>
        <translation>Koordinaten: %1 (%2)</translation>
    </message>
    <message>
        <source>these limits in %1 cannot be read, and were not applied: %2</source>
        <translation>diese Beschränkungen in %1 sind nicht lesbar und wurden nicht angewandt: %2</translation>
    </message>
    <message>
        <source>limits: from the column %1, in %2</source>
        <translation>Beschränkungen: aus der Spalte %1, in %2</translation>
    </message>
    <message>
        <source>lines stored twice, merged into one street: %1</source>
        <translation>doppelt gespeicherte Linien, zu einer Straße vereint: %1</translation>
    </message>
    <message>
        <source>lines stored twice with the same quantity, which was counted once: %1</source>
        <translation>doppelt gespeicherte Linien mit gleicher Menge, die einmal gezählt wurde: %1</translation>
    </message>
    <message>
        <source>lines stored twice with different quantities, which were added: %1</source>
        <translation>doppelt gespeicherte Linien mit verschiedenen Mengen, die addiert wurden: %1</translation>
    </message>
    <message>
        <source>the lines need a column of their own under a heading such as WKT</source>
        <translation>die Linien brauchen eine eigene Spalte mit einer Überschrift wie WKT</translation>
    </message>
    <message>
        <source>one-way streets were read from %1, but %2 says otherwise in some rows: %3; choose the column with %4</source>
        <translation>Einbahnstraßen wurden aus %1 gelesen, aber %2 widerspricht in einigen Zeilen: %3; wählen Sie die Spalte mit %4</translation>
    </message>
    <message>
        <source>no street has a value given with %1; check %2 too</source>
        <translation>keine Straße hat einen mit %1 angegebenen Wert; prüfen Sie auch %2</translation>
    </message>
    <message>
        <source>in %1, %2 was taken as closed both ways; leave %3 empty if it means no</source>
        <translation>in %1 gilt %2 als in beiden Richtungen gesperrt; lassen Sie %3 leer, falls es nein bedeutet</translation>
    </message>
    <message>
        <source>in %1, %2 was taken as two-way; give it with %3 if it means closed</source>
        <translation>in %1 gilt %2 als beide Richtungen; geben Sie es mit %3 an, falls es gesperrt bedeutet</translation>
    </message>
    <message>
        <source>the Overpass server gave up, so streets may be missing; fetch the data again: %1</source>
        <translation>der Overpass-Server hat abgebrochen, daher können Straßen fehlen; laden Sie die Daten erneut: %1</translation>
    </message>
    <message>
        <source>the ways have no positions, because their nodes are missing; end an Overpass query with &quot;(._;&gt;;); out;&quot; or &quot;out geom;&quot;</source>
        <translation>die Wege haben keine Positionen, weil ihre Knoten fehlen; beenden Sie die Overpass-Abfrage mit „(._;&gt;;); out;“ oder „out geom;“</translation>
    </message>
    <message>
        <source>the file lists no nodes, so bollards, gates and limits on nodes are unknown; end the Overpass query with &quot;(._;&gt;;); out;&quot; to get them</source>
        <translation>die Datei enthält keine Knoten, daher sind Poller, Tore und Beschränkungen an Knoten unbekannt; beenden Sie die Overpass-Abfrage dafür mit „(._;&gt;;); out;“</translation>
    </message>
    <message>
        <source>motorways are driven but not salted; add the class motorway to %1 if they are yours</source>
        <translation>Autobahnen werden befahren, aber nicht gestreut; fügen Sie die Klasse motorway zu %1 hinzu, wenn Sie dafür zuständig sind</translation>
    </message>
    <message>
        <source>limits that could not be read are driven only for access; check them, and settle them with %1 or %2: %3</source>
        <translation>unlesbare Beschränkungen werden nur als Anlieger befahren; prüfen Sie sie und entscheiden Sie mit %1 oder %2: %3</translation>
    </message>
    <message>
        <source>rules that hold only at certain times or on other conditions were not applied; use %1 where they bind: %2</source>
        <translation>Regeln, die nur zu bestimmten Zeiten oder unter anderen Bedingungen gelten, wurden nicht angewandt; nutzen Sie %1, wo sie gelten: %2</translation>
    </message>
    <message>
        <source>these are no tasks of this network, and were dropped from the plan: %1</source>
        <translation>diese sind keine Straßen dieses Netzes und wurden aus dem Plan genommen: %1</translation>
    </message>
    <message>
        <source>these are listed more than once, and stay where they come first: %1</source>
        <translation>diese sind mehrfach aufgeführt und bleiben an ihrer ersten Stelle: %1</translation>
    </message>
    <message>
        <source>these cannot be served between the listed ends in that direction, so Scarp chose: %1</source>
        <translation>diese lassen sich zwischen den genannten Enden nicht in dieser Richtung bedienen, daher hat Scarp gewählt: %1</translation>
    </message>
    <message>
        <source>these have no task for just the listed side, so the side was ignored: %1</source>
        <translation>diese haben keine Straße nur für die genannte Seite, daher wurde die Seite ignoriert: %1</translation>
    </message>
    <message>
        <source>trip %1 serves %2 from %3 to %4, but no stretch of it to serve joins the two</source>
        <translation>Tour %1 bedient %2 von %3 bis %4, aber kein zu bedienender Abschnitt davon verbindet die beiden</translation>
    </message>
    <message>
        <source>the plan serves no task of this network</source>
        <translation>der Plan bedient keine Straße dieses Netzes</translation>
    </message>
    <message>
        <source>%1 must be one, both, left or right, not &quot;%2&quot;</source>
        <translation>%1 muss eine, beide, links oder rechts sein, nicht „%2“</translation>
    </message>
    <message>
        <source>it has neither coordinates nor a street</source>
        <translation>er hat weder Koordinaten noch eine Straße</translation>
    </message>
    <message>
        <source>no street is called &quot;%1&quot;</source>
        <translation>keine Straße heißt „%1“</translation>
    </message>
    <message>
        <source>it has no house number</source>
        <translation>er hat keine Hausnummer</translation>
    </message>
    <message>
        <source>several streets called &quot;%1&quot; have a number %2</source>
        <translation>mehrere Straßen namens „%1“ haben eine Nummer %2</translation>
    </message>
    <message>
        <source>no stretch of &quot;%1&quot; has a number %2</source>
        <translation>kein Abschnitt von „%1“ hat eine Nummer %2</translation>
    </message>
    <message>
        <source>the lorry cannot get to its street and back</source>
        <translation>der Lkw kommt nicht zu seiner Straße und zurück</translation>
    </message>
    <message>
        <source>it is more than %1 m from any street</source>
        <translation>er liegt mehr als %1 m von jeder Straße entfernt</translation>
    </message>
    <message>
        <source>its street is not among those to serve</source>
        <translation>seine Straße gehört nicht zu den zu bedienenden</translation>
    </message>
    <message>
        <source>the file holds no points</source>
        <translation>die Datei enthält keine Punkte</translation>
    </message>
    <message>
        <source>the points were read from the layer %1; %2 can be %3</source>
        <translation>die Punkte wurden aus dem Layer %1 gelesen; %2 kann %3 sein</translation>
    </message>
    <message>
        <source>the streets&apos; own quantities were replaced by those of %1</source>
        <translation>die Mengen der Straßen wurden durch die von %1 ersetzt</translation>
    </message>
    <message>
        <source>point %1 has a quantity of %2, more than the vehicle&apos;s capacity of %3; check their units</source>
        <translation>Punkt %1 hat eine Menge von %2, mehr als die Kapazität des Fahrzeugs von %3; prüfen Sie die Einheiten</translation>
    </message>
    <message>
        <source>none of the %1 points could be placed on these streets. The first is %2: %3</source>
        <translation>keiner der %1 Punkte ließ sich diesen Straßen zuordnen. Der erste ist %2: %3</translation>
    </message>
    <message>
        <source>points placed on streets: %1 of %2</source>
        <translation>Punkte, die Straßen zugeordnet wurden: %1 von %2</translation>
    </message>
    <message>
        <source>points that could not be placed, and are left out: %1 of %2</source>
        <translation>Punkte, die sich nicht zuordnen ließen und ausgelassen werden: %1 von %2</translation>
    </message>
    <message>
        <source>points that went to the next street, because the lorry cannot get to theirs and back: %1</source>
        <translation>Punkte, die zur nächsten Straße kamen, weil der Lkw nicht zu ihrer und zurück kommt: %1</translation>
    </message>
    <message>
        <source>a project keeps the work that it was made with; give %1 and %2 with the file of streets</source>
        <translation>ein Projekt behält die Arbeit, mit der es angelegt wurde; geben Sie %1 und %2 mit der Straßendatei an</translation>
    </message>
    <message>
        <source>%1 has no effect without %2 or %3</source>
        <translation>%1 ist ohne %2 oder %3 wirkungslos</translation>
    </message>
    <message>
        <source>the points&apos; coordinates are not degrees; name their system with %1, such as EPSG:27700</source>
        <translation>die Koordinaten der Punkte sind keine Grad; nennen Sie ihr System mit %1, etwa EPSG:27700</translation>
    </message>
    <message>
        <source>points whose latitude and longitude were swapped, and were read the other way round: %1</source>
        <translation>Punkte mit vertauschter Breite und Länge, die umgekehrt gelesen wurden: %1</translation>
    </message>
    <message>
        <source>its coordinates are not on the globe</source>
        <translation>seine Koordinaten liegen nicht auf der Erde</translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot;, so %3 has no effect on it</source>
        <translation>%1 hat keine Spalte „%2“, daher ist %3 dort wirkungslos</translation>
    </message>
    <message>
        <source>%1 names the column &quot;%2&quot;, but the columns are %3</source>
        <translation>%1 nennt die Spalte „%2“, aber die Spalten sind %3</translation>
    </message>
    <message>
        <source>no row has the value that %1 asks for</source>
        <translation>keine Zeile hat den Wert, den %1 verlangt</translation>
    </message>
    <message>
        <source>the quantities of %1 are in its column &quot;%2&quot;</source>
        <translation>die Mengen von %1 stehen in der Spalte „%2“</translation>
    </message>
    <message>
        <source>each point of %1 counts as a quantity of 1; set %2 or %3</source>
        <translation>jeder Punkt von %1 zählt als Menge 1; setzen Sie %2 oder %3</translation>
    </message>
    <message>
        <source>each point of %1 has a quantity of %2</source>
        <translation>jeder Punkt von %1 hat eine Menge von %2</translation>
    </message>
    <message>
        <source>the points have no coordinates, such as the columns lat and lon, and the streets have no address ranges, such as L_From, L_To, R_From and R_To</source>
        <translation>die Punkte haben keine Koordinaten, etwa die Spalten lat und lon, und die Straßen keine Hausnummernbereiche, etwa L_From, L_To, R_From und R_To</translation>
    </message>
    <message>
        <source>no column holds coordinates, or addresses on these streets; set %1 and %2. The columns are %3</source>
        <translation>keine Spalte enthält Koordinaten oder Adressen an diesen Straßen; setzen Sie %1 und %2. Die Spalten sind %3</translation>
    </message>
    <message>
        <source>the addresses of %1 are in these columns: %2</source>
        <translation>die Adressen von %1 stehen in diesen Spalten: %2</translation>
    </message>
    <message>
        <source>it has no coordinates</source>
        <translation>er hat keine Koordinaten</translation>
    </message>
    <message>
        <source>it has no quantity</source>
        <translation>er hat keine Menge</translation>
    </message>
    <message>
        <source>its quantity is &quot;%1&quot;, and must be a number that is not negative</source>
        <translation>seine Menge ist „%1“ und muss eine nicht negative Zahl sein</translation>
    </message>
    <message>
        <source>rows of %1 with an earlier row&apos;s id and place, whose quantities were added: %2</source>
        <translation>Zeilen von %1 mit Kennung und Ort einer früheren Zeile, deren Mengen addiert wurden: %2</translation>
    </message>
    <message>
        <source>rows of %1 with an earlier row&apos;s place and its id in column &quot;%2&quot;, which count once: %3; set %4 if each is a bin</source>
        <translation>Zeilen von %1 mit dem Ort einer früheren Zeile und deren Kennung in Spalte „%2“, die einmal zählen: %3; setzen Sie %4, wenn jede eine Tonne ist</translation>
    </message>
    <message>
        <source>there are more columns than the limit of %1</source>
        <translation>es gibt mehr Spalten als die Grenze von %1</translation>
    </message>
    <message>
        <source>the rows have more cells than the header; a name or a decimal comma may lack its quotes</source>
        <translation>die Zeilen haben mehr Zellen als die Kopfzeile; einem Namen oder Dezimalkomma fehlen vielleicht die Anführungszeichen</translation>
    </message>
    <message>
        <source>there are more points than the limit of %1; divide the area</source>
        <translation>es gibt mehr Punkte als die Grenze von %1; teilen Sie das Gebiet</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could have decimals or thousands, and no other number shows which; set %2</source>
        <translation>„%1“ kann Dezimalstellen oder Tausender haben, und keine andere Zahl klärt das; setzen Sie %2</translation>
    </message>
    <message>
        <source>%1 names &quot;%2&quot;, which is no link, way, junction or barrier of this network</source>
        <translation>%1 nennt „%2“, was in diesem Netz weder Abschnitt noch Weg, Kreuzung oder Sperre ist</translation>
    </message>
    <message>
        <source>%1 took %2 for a street; write node/%2 for the node with that id</source>
        <translation>%1 hat %2 als Straße verstanden; schreiben Sie node/%2 für den Knoten mit dieser Kennung</translation>
    </message>
    <message>
        <source>%1 has no effect on what is open already: %2; a barrier on a way is opened by its own id</source>
        <translation>%1 hat keine Wirkung auf bereits Offenes: %2; eine Sperre auf einem Weg wird mit ihrer eigenen Kennung geöffnet</translation>
    </message>
    <message>
        <source>%1 holds no street; the streets lie around latitude %2, longitude %3</source>
        <translation>%1 enthält keine Straße; die Straßen liegen um Breite %2, Länge %3</translation>
    </message>
    <message>
        <source>%1 can only narrow the work of this file; streets within it that stay without work: %2</source>
        <translation>%1 kann die Arbeit dieser Datei nur eingrenzen; Straßen darin, die ohne Arbeit bleiben: %2</translation>
    </message>
    <message>
        <source>%1 holds streets, but none that is to be served</source>
        <translation>%1 enthält Straßen, aber keine zu bedienende</translation>
    </message>
    <message>
        <source>the network has no positions that tell left from right, so %1 has no effect</source>
        <translation>das Netz hat keine Positionen, die links von rechts unterscheiden, daher hat %1 keine Wirkung</translation>
    </message>
    <message>
        <source>%1 has no effect on the turns whose costs the file lists</source>
        <translation>%1 hat keine Wirkung auf Abbiegevorgänge, deren Kosten die Datei nennt</translation>
    </message>
    <message>
        <source>%1 is given with both %2 and %3</source>
        <translation>%1 ist sowohl bei %2 als auch bei %3 angegeben</translation>
    </message>
    <message>
        <source>a lorry of %1 t cannot carry %2 kg; %3 is its weight with the load</source>
        <translation>ein Lkw von %1 t kann keine %2 kg laden; %3 ist sein Gewicht mit Ladung</translation>
    </message>
    <message>
        <source>the roads have size limits, and the laden lorry was taken as %1 t, %2 m high, %3 m wide and %4 m long, with %5 t on an axle; set %6 and the other sizes if yours differs</source>
        <translation>die Straßen haben Maßbeschränkungen, und der beladene Lkw wurde mit %1 t, %2 m Höhe, %3 m Breite, %4 m Länge und %5 t Achslast angenommen; setzen Sie %6 und die übrigen Maße, falls Ihrer abweicht</translation>
    </message>
    <message>
        <source>%1 must be a column, &quot;=&quot; and a value, not &quot;%2&quot;</source>
        <translation>%1 muss eine Spalte, „=“ und ein Wert sein, nicht „%2“</translation>
    </message>
    <message>
        <source>rows with an empty %1 were taken as two-way: %2; a negative value makes one one-way</source>
        <translation>Zeilen mit leerem %1 gelten in beiden Richtungen: %2; ein negativer Wert ergibt eine Einbahnstraße</translation>
    </message>
    <message>
        <source>%1 only tells which streets are one-way, since costs come from another column; rows where it differs by direction: %2</source>
        <translation>%1 zeigt nur die Einbahnstraßen an, da die Kosten aus einer anderen Spalte kommen; Zeilen mit Unterschied je Richtung: %2</translation>
    </message>
    <message>
        <source>%1 is a rate by length, but no length with a unit was found; add a column length_m</source>
        <translation>%1 ist eine Menge je Länge, aber es wurde keine Länge mit Einheit gefunden; fügen Sie eine Spalte length_m hinzu</translation>
    </message>
    <message>
        <source>the streets come from the sheet %1</source>
        <translation>die Straßen kommen aus dem Blatt %1</translation>
    </message>
    <message>
        <source>by the column %1, streets that are one-way: %2; with a cost for each direction: %3</source>
        <translation>laut Spalte %1 Einbahnstraßen: %2; mit Kosten je Richtung: %3</translation>
    </message>
    <message>
        <source>where %1 differs from the cost, serving a street costs the dearer of the two; such streets: %2</source>
        <translation>wo %1 von den Kosten abweicht, kostet das Bedienen den höheren Wert; solche Straßen: %2</translation>
    </message>
    <message>
        <source>only the sheet %1 was read, though these hold streets too: %2; choose with %3</source>
        <translation>nur das Blatt %1 wurde gelesen, obwohl auch diese Straßen enthalten: %2; wählen Sie mit %3</translation>
    </message>
    <message>
        <source>the column %1 holds times, but %2 needs lengths; add a column length_m</source>
        <translation>die Spalte %1 enthält Zeiten, aber %2 braucht Längen; fügen Sie eine Spalte length_m hinzu</translation>
    </message>
    <message>
        <source>the column %1 seems to be in degrees, so costs were taken from %2</source>
        <translation>die Spalte %1 scheint in Grad zu sein, daher kommen die Kosten aus %2</translation>
    </message>
    <message>
        <source>the column %1 is in degrees, which were turned into metres by x1, y1, x2 and y2</source>
        <translation>die Spalte %1 ist in Grad und wurde anhand von x1, y1, x2 und y2 in Meter umgerechnet</translation>
    </message>
    <message>
        <source>the column %1 seems to be in degrees, not metres; add a column length_m, or set %2</source>
        <translation>die Spalte %1 scheint in Grad statt in Metern zu sein; fügen Sie eine Spalte length_m hinzu oder setzen Sie %2</translation>
    </message>
    <message>
        <source>the column %1 was taken as metres, but its usual value of %2 suggests kilometres or miles; put the unit in its heading, or set %3</source>
        <translation>die Spalte %1 gilt als Meter, aber ihr üblicher Wert von %2 deutet auf Kilometer oder Meilen; nennen Sie die Einheit in der Überschrift oder setzen Sie %3</translation>
    </message>
    <message>
        <source>x1, y1, x2 and y2 must be longitudes and latitudes</source>
        <translation>x1, y1, x2 und y2 müssen Längen- und Breitengrade sein</translation>
    </message>
    <message>
        <source>costs come from the column %1, in %2</source>
        <translation>die Kosten kommen aus der Spalte %1, in %2</translation>
    </message>
    <message>
        <source>this weight is in &quot;%1&quot; and earlier ones are in &quot;%2&quot;, which cannot be converted for certain; give all in one unit</source>
        <translation>dieses Gewicht ist in „%1“ und frühere sind in „%2“, was sich nicht sicher umrechnen lässt; geben Sie alle in einer Einheit an</translation>
    </message>
    <message>
        <source>a usual ticket weighs %1 in %2, but %3 in the first file; check that the units are the same</source>
        <translation>ein üblicher Wiegeschein hat %1 in %2, aber %3 in der ersten Datei; prüfen Sie, ob die Einheiten gleich sind</translation>
    </message>
    <message>
        <source>%1 has the same rounds on the same days as an earlier file, and their weights were added; set %2 if each file numbers its own rounds</source>
        <translation>%1 hat dieselben Reviere an denselben Tagen wie eine frühere Datei, und die Gewichte wurden addiert; setzen Sie %2, wenn jede Datei ihre Reviere selbst nummeriert</translation>
    </message>
    <message>
        <source>not among the rows asked for</source>
        <translation>nicht unter den verlangten Zeilen</translation>
    </message>
    <message>
        <source>a total of other rows</source>
        <translation>eine Summe anderer Zeilen</translation>
    </message>
    <message>
        <source>more cells than the header has</source>
        <translation>mehr Zellen als die Kopfzeile</translation>
    </message>
    <message>
        <source>no weight</source>
        <translation>kein Gewicht</translation>
    </message>
    <message>
        <source>a weight that is not a number</source>
        <translation>ein Gewicht, das keine Zahl ist</translation>
    </message>
    <message>
        <source>a weight of zero</source>
        <translation>ein Gewicht von null</translation>
    </message>
    <message>
        <source>a negative weight</source>
        <translation>ein negatives Gewicht</translation>
    </message>
    <message>
        <source>a weight far above all others</source>
        <translation>ein Gewicht weit über allen anderen</translation>
    </message>
    <message>
        <source>no date</source>
        <translation>kein Datum</translation>
    </message>
    <message>
        <source>a date that cannot be read</source>
        <translation>ein unlesbares Datum</translation>
    </message>
    <message>
        <source>a date far from those around it</source>
        <translation>ein Datum weit weg von den benachbarten</translation>
    </message>
    <message>
        <source>no round</source>
        <translation>kein Revier</translation>
    </message>
    <message>
        <source>a copy of an earlier row</source>
        <translation>eine Kopie einer früheren Zeile</translation>
    </message>
    <message>
        <source>no column holds dates; name it with %1. The columns are %2</source>
        <translation>keine Spalte enthält Datumsangaben; nennen Sie sie mit %1. Die Spalten sind %2</translation>
    </message>
    <message>
        <source>it is not clear which column holds the weights; name it with %1. The columns are %2</source>
        <translation>es ist unklar, welche Spalte die Gewichte enthält; nennen Sie sie mit %1. Die Spalten sind %2</translation>
    </message>
    <message>
        <source>the weights were taken from &quot;%1&quot; and not from &quot;%2&quot;; set %3 if that is wrong</source>
        <translation>die Gewichte stammen aus „%1“ und nicht aus „%2“; setzen Sie %3, falls das falsch ist</translation>
    </message>
    <message>
        <source>no column names rounds, and &quot;%1&quot; was taken for sites; set %2 if that is wrong</source>
        <translation>keine Spalte nennt Reviere, und „%1“ gilt als Standorte; setzen Sie %2, falls das falsch ist</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was taken for the rounds; set %2 if that is wrong</source>
        <translation>„%1“ gilt als die Reviere; setzen Sie %2, falls das falsch ist</translation>
    </message>
    <message>
        <source>no column names rounds, so each day&apos;s tickets count as one round; set %1 if that is wrong</source>
        <translation>keine Spalte nennt Reviere, daher zählen die Wiegescheine eines Tages als ein Revier; setzen Sie %1, falls das falsch ist</translation>
    </message>
    <message>
        <source>&quot;%1&quot; seems to include the vehicle, which hides much of the variation; set %2 to a net weight</source>
        <translation>„%1“ scheint das Fahrzeug einzuschließen, was viel von der Schwankung verdeckt; setzen Sie %2 auf ein Nettogewicht</translation>
    </message>
    <message>
        <source>tickets are of rounds or of sites; set only one of %1 and %2</source>
        <translation>Wiegescheine gelten für Reviere oder für Standorte; setzen Sie nur %1 oder %2</translation>
    </message>
    <message>
        <source>no ticket has a date that can be read; check %1 and %2</source>
        <translation>kein Wiegeschein hat ein lesbares Datum; prüfen Sie %1 und %2</translation>
    </message>
    <message>
        <source>no ticket has a round; check %1</source>
        <translation>kein Wiegeschein hat ein Revier; prüfen Sie %1</translation>
    </message>
    <message>
        <source>no ticket has a weight above zero; check %1 and %2</source>
        <translation>kein Wiegeschein hat ein Gewicht über null; prüfen Sie %1 und %2</translation>
    </message>
    <message>
        <source>sheets with other headings were not read: %1; set %2 to read one of them</source>
        <translation>Blätter mit anderen Überschriften wurden nicht gelesen: %1; setzen Sie %2, um eines davon zu lesen</translation>
    </message>
    <message>
        <source>%1 has no effect on a file that is not a workbook</source>
        <translation>%1 ist bei einer Datei, die keine Arbeitsmappe ist, wirkungslos</translation>
    </message>
    <message>
        <source>tickets of sites show how a street and a day vary, but not a whole round, whose variation stays as it is</source>
        <translation>Wiegescheine von Standorten zeigen, wie eine Straße und ein Tag schwanken, aber nicht ein ganzes Revier, dessen Schwankung unverändert bleibt</translation>
    </message>
    <message>
        <source>with one round, the day&apos;s variation cannot be told from the round&apos;s, and all of it counts as the round&apos;s</source>
        <translation>bei einem Revier lässt sich die Schwankung des Tages nicht von der des Reviers trennen, und alles zählt als die des Reviers</translation>
    </message>
    <message>
        <source>%1 of %2 rows could not be read, so the days&apos; totals may be too low; see what was set aside</source>
        <translation>%1 von %2 Zeilen waren unlesbar, die Tagessummen können daher zu niedrig sein; sehen Sie, was ausgelassen wurde</translation>
    </message>
    <message>
        <source>%1 has the day first, but %2 on line %3 has the month first; mend the dates, or set %4</source>
        <translation>%1 beginnt mit dem Tag, aber %2 in Zeile %3 mit dem Monat; berichtigen Sie die Angaben, oder setzen Sie %4</translation>
    </message>
    <message>
        <source>the date %1 could have the day or the month first, and the others do not show which; set %2</source>
        <translation>das Datum %1 kann mit dem Tag oder dem Monat beginnen, und die anderen klären das nicht; setzen Sie %2</translation>
    </message>
    <message>
        <source>there are more rounds than the limit of %1; check %2</source>
        <translation>es gibt mehr Reviere als die Grenze von %1; prüfen Sie %2</translation>
    </message>
    <message>
        <source>there are more tickets than the limit of %1</source>
        <translation>es gibt mehr Wiegescheine als die Grenze von %1</translation>
    </message>
    <message>
        <source>the file has no rows of tickets</source>
        <translation>die Datei hat keine Zeilen mit Wiegescheinen</translation>
    </message>
    <message>
        <source>one-way streets: %1 of %2, from OpenStreetMap&apos;s tags</source>
        <translation>Einbahnstraßen: %1 von %2, aus den Tags von OpenStreetMap</translation>
    </message>
    <message>
        <source>one-way streets: %1 of %2</source>
        <translation>Einbahnstraßen: %1 von %2</translation>
    </message>
    <message>
        <source>one-way streets: %1 of %2, from the column %3</source>
        <translation>Einbahnstraßen: %1 von %2, aus der Spalte %3</translation>
    </message>
    <message>
        <source>costs: in %1, from lengths measured on the ground</source>
        <translation>Kosten: in %1, aus den am Boden gemessenen Längen</translation>
    </message>
    <message>
        <source>costs: from the column %1, without a unit</source>
        <translation>Kosten: aus der Spalte %1, ohne Einheit</translation>
    </message>
    <message>
        <source>quantities: %1 for each kilometre</source>
        <translation>Mengen: %1 je Kilometer</translation>
    </message>
    <message>
        <source>quantities: from the column %1, in the unit of the capacity</source>
        <translation>Mengen: aus der Spalte %1, in der Einheit der Kapazität</translation>
    </message>
    <message>
        <source>quantities and capacity: in %1, from the column %2</source>
        <translation>Mengen und Kapazität: in %1, aus der Spalte %2</translation>
    </message>
    <message>
        <source>streets to serve: %1</source>
        <translation>zu bedienende Straßen: %1</translation>
    </message>
    <message>
        <source>streets that are only driven: %1</source>
        <translation>nur befahrene Straßen: %1</translation>
    </message>
    <message>
        <source>streets closed to this lorry: %1</source>
        <translation>für diesen Lkw gesperrte Straßen: %1</translation>
    </message>
    <message>
        <source>node %1 is closed</source>
        <translation>Knoten %1 ist gesperrt</translation>
    </message>
    <message>
        <source>blocked at node %1 (%2)</source>
        <translation>versperrt an Knoten %1 (%2)</translation>
    </message>
    <message>
        <source>street %1 is closed</source>
        <translation>Straße %1 ist gesperrt</translation>
    </message>
    <message>
        <source>blocked by street %1 (%2)</source>
        <translation>versperrt durch Straße %1 (%2)</translation>
    </message>
    <message>
        <source>closed to the lorry, and not connected to the depot</source>
        <translation>für den Lkw gesperrt und nicht mit dem Depot verbunden</translation>
    </message>
    <message>
        <source>%1 was opened although the lorry is over its limit: %2</source>
        <translation>%1 wurde geöffnet, obwohl der Lkw die Beschränkung überschreitet: %2</translation>
    </message>
    <message>
        <source>vehicle %1 works overtime on a share of %2 of the simulated days, above the limit of %3</source>
        <translation>Fahrzeug %1 macht an einem Anteil von %2 der simulierten Tage Überstunden, über der Grenze von %3</translation>
    </message>
    <message>
        <source>the formula meets the limit, but the simulated days give a chance of %1, above the limit of %2</source>
        <translation>die Formel hält die Grenze ein, aber die simulierten Tage ergeben eine Wahrscheinlichkeit von %1, über der Grenze von %2</translation>
    </message>
    <message>
        <source>Addresses or bins</source>
        <translation>Adressen oder Tonnen</translation>
    </message>
    <message>
        <source>A layer or a table of points, which give their streets a quantity.</source>
        <translation>Ein Layer oder eine Tabelle von Punkten, die ihren Straßen eine Menge geben.</translation>
    </message>
    <message>
        <source>Each point has</source>
        <translation>Jeder Punkt hat</translation>
    </message>
    <message>
        <source>The quantity of a point or a container that has no figure of its own.</source>
        <translation>Die Menge eines Punkts oder Containers ohne eigene Angabe.</translation>
    </message>
    <message>
        <source>Each point takes</source>
        <translation>Jeder Punkt dauert</translation>
    </message>
    <message>
        <source>Standing at an address or a bin, whatever it holds.</source>
        <translation>Der Halt an einer Adresse oder Tonne, unabhängig vom Inhalt.</translation>
    </message>
    <message>
        <source>Containers</source>
        <translation>Container</translation>
    </message>
    <message>
        <source>A layer or a table of points that are stops of their own.</source>
        <translation>Ein Layer oder eine Tabelle von Punkten, die eigene Halte sind.</translation>
    </message>
    <message>
        <source>Each container has</source>
        <translation>Jeder Container hat</translation>
    </message>
    <message>
        <source>The quantity of a container, if it is not that of a point.</source>
        <translation>Die Menge eines Containers, wenn sie nicht die eines Punkts ist.</translation>
    </message>
    <message>
        <source>Each container takes</source>
        <translation>Jeder Container dauert</translation>
    </message>
    <message>
        <source>Standing at a container, whatever it holds.</source>
        <translation>Der Halt an einem Container, unabhängig vom Inhalt.</translation>
    </message>
    <message>
        <source>Furthest from a street</source>
        <translation>Größter Abstand zur Straße</translation>
    </message>
    <message>
        <source>A point that is further away is not placed.</source>
        <translation>Ein weiter entfernter Punkt wird nicht zugeordnet.</translation>
    </message>
    <message>
        <source>The column with each point&apos;s quantity.</source>
        <translation>Die Spalte mit der Menge jedes Punkts.</translation>
    </message>
    <message>
        <source>The column with each point&apos;s id.</source>
        <translation>Die Spalte mit der Kennung jedes Punkts.</translation>
    </message>
    <message>
        <source>Street or address</source>
        <translation>Straße oder Adresse</translation>
    </message>
    <message>
        <source>The column with each point&apos;s street, or its whole address.</source>
        <translation>Die Spalte mit der Straße jedes Punkts oder seiner ganzen Adresse.</translation>
    </message>
    <message>
        <source>House number</source>
        <translation>Hausnummer</translation>
    </message>
    <message>
        <source>The column with each point&apos;s house number.</source>
        <translation>Die Spalte mit der Hausnummer jedes Punkts.</translation>
    </message>
    <message>
        <source>Only rows with</source>
        <translation>Nur Zeilen mit</translation>
    </message>
    <message>
        <source>Keep only the rows that have this value.</source>
        <translation>Nur die Zeilen mit diesem Wert behalten.</translation>
    </message>
    <message>
        <source>COLUMN=VALUE</source>
        <translation>SPALTE=WERT</translation>
    </message>
    <message>
        <source>The layer or sheet of points to read.</source>
        <translation>Der zu lesende Layer oder das Blatt mit Punkten.</translation>
    </message>
    <message>
        <source>The points&apos; coordinate system, such as EPSG:27700.</source>
        <translation>Das Koordinatensystem der Punkte, etwa EPSG:27700.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>The column with each ticket&apos;s date.</source>
        <translation>Die Spalte mit dem Datum jedes Wiegescheins.</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>The column with each ticket&apos;s weight.</source>
        <translation>Die Spalte mit dem Gewicht jedes Wiegescheins.</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>Revier</translation>
    </message>
    <message>
        <source>Container site</source>
        <translation>Containerstandort</translation>
    </message>
    <message>
        <source>The column with each ticket&apos;s site, if single containers were weighed.</source>
        <translation>Die Spalte mit dem Standort jedes Wiegescheins, wenn einzelne Container gewogen wurden.</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Tag zuerst</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Monat zuerst</translation>
    </message>
    <message>
        <source>Year first</source>
        <translation>Jahr zuerst</translation>
    </message>
    <message>
        <source>Dates have</source>
        <translation>Datumsfolge</translation>
    </message>
    <message>
        <source>How to read a date such as 03/04/25.</source>
        <translation>Wie ein Datum wie 03/04/25 zu lesen ist.</translation>
    </message>
    <message>
        <source>Each file has rounds of its own</source>
        <translation>Jede Datei hat eigene Reviere</translation>
    </message>
    <message>
        <source>Round 1 of one file is not round 1 of another.</source>
        <translation>Revier 1 einer Datei ist nicht Revier 1 einer anderen.</translation>
    </message>
    <message>
        <source>Every move</source>
        <translation>Jede Zusatzfahrt</translation>
    </message>
    <message>
        <source>Where and how often a trip may fill up. The paper assumes once, at the last task.</source>
        <translation>Wo und wie oft eine Tour voll werden kann. Der Aufsatz nimmt einmal an, bei der letzten Straße.</translation>
    </message>
    <message>
        <source>Closed roads</source>
        <translation>Gesperrte Straßen</translation>
    </message>
    <message>
        <source>Links, ways or barrier nodes to keep off. Write node/ID where a way has the same id.</source>
        <translation>Abschnitte, Wege oder Sperrknoten, die gemieden werden. Schreiben Sie node/ID, wenn ein Weg dieselbe Kennung hat.</translation>
    </message>
    <message>
        <source>Opened roads</source>
        <translation>Geöffnete Straßen</translation>
    </message>
    <message>
        <source>Links, ways or barrier nodes that crews have a key or a permit for.</source>
        <translation>Abschnitte, Wege oder Sperrknoten, für die die Mannschaften einen Schlüssel oder eine Genehmigung haben.</translation>
    </message>
    <message>
        <source>Serve only within two corners, a polygon, or the polygons of a file.</source>
        <translation>Nur zwischen zwei Ecken, in einem Polygon oder in den Polygonen einer Datei bedienen.</translation>
    </message>
    <message>
        <source>Closed both ways</source>
        <translation>In beiden Richtungen gesperrt</translation>
    </message>
    <message>
        <source>The values of the one-way column for streets that may not be driven.</source>
        <translation>Die Werte der Einbahnspalte für Straßen, die nicht befahren werden dürfen.</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Meter</translation>
    </message>
    <message>
        <source>Kilometres</source>
        <translation>Kilometer</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Fuß</translation>
    </message>
    <message>
        <source>Yards</source>
        <translation>Yards</translation>
    </message>
    <message>
        <source>Miles</source>
        <translation>Meilen</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>Unit of the costs</source>
        <translation>Einheit der Kosten</translation>
    </message>
    <message>
        <source>Of a table&apos;s cost column, in place of its heading&apos;s: m, km, ft, yd, mi, s, min or h.</source>
        <translation>Der Kostenspalte einer Tabelle, statt der in ihrer Überschrift: m, km, ft, yd, mi, s, min oder h.</translation>
    </message>
    <message>
        <source>%1 lacks the level for one day in %2</source>
        <translation>in %1 fehlt die Schwelle für einen von %2 Tagen</translation>
    </message>
    <message>
        <source>another program has changed %1 in a way that cannot be merged, so this work was saved as %2</source>
        <translation>ein anderes Programm hat %1 so geändert, dass kein Zusammenführen möglich ist; diese Arbeit wurde als %2 gespeichert</translation>
    </message>
    <message>
        <source>another program has changed %1 meanwhile; the file now holds the work of both</source>
        <translation>ein anderes Programm hat %1 inzwischen geändert; die Datei enthält nun die Arbeit beider</translation>
    </message>
    <message>
        <source>another program has changed the network or the fleet of %1 meanwhile; the file now holds the work of both, and plans made without that change are marked as outdated</source>
        <translation>ein anderes Programm hat inzwischen das Netz oder den Fuhrpark von %1 geändert; die Datei enthält nun die Arbeit beider, und Pläne ohne diese Änderung sind als veraltet markiert</translation>
    </message>
    <message>
        <source>%1 already holds a project of this network, whose plans were kept</source>
        <translation>%1 enthält schon ein Projekt dieses Netzes, dessen Pläne erhalten bleiben</translation>
    </message>
    <message>
        <source>%1 held another project and was replaced; the old one is kept as %2</source>
        <translation>%1 enthielt ein anderes Projekt und wurde ersetzt; das alte bleibt als %2 erhalten</translation>
    </message>
    <message>
        <source>these tickets are too few to show how a round varies from day to day (tickets: %1, rounds: %2); give several weeks of them, and check the rounds&apos; column</source>
        <translation>diese Wiegescheine sind zu wenige, um zu zeigen, wie ein Revier von Tag zu Tag schwankt (Wiegescheine: %1, Reviere: %2); geben Sie mehrere Wochen an, und prüfen Sie die Spalte der Reviere</translation>
    </message>
    <message>
        <source>no installed font has all the letters of these names, which are printed with boxes: %1; install one that has, such as Noto Sans for that script</source>
        <translation>keine installierte Schrift hat alle Zeichen dieser Namen, die deshalb mit Kästchen gedruckt werden: %1; installieren Sie eine passende, etwa Noto Sans für dieses Schriftsystem</translation>
    </message>
    <message>
        <source>an archive given with %1 must hold exactly one layer file; unpack it, and name the file</source>
        <translation>ein bei %1 angegebenes Archiv muss genau eine Layer-Datei enthalten; entpacken Sie es und nennen Sie die Datei</translation>
    </message>
    <message>
        <source>a level for tipping cannot be negative</source>
        <translation>eine Schwelle zum Entladen darf nicht negativ sein</translation>
    </message>
    <message>
        <source>As planned</source>
        <translation>Wie geplant</translation>
    </message>
    <message>
        <source>By load</source>
        <translation>Nach Ladung</translation>
    </message>
    <message>
        <source>Tipping</source>
        <translation>Entladen</translation>
    </message>
    <message>
        <source>By load, crews get a few checkpoints at which their scales decide whether to unload.</source>
        <translation>Nach Ladung entscheidet die Waage an wenigen Prüfpunkten, ob entladen wird.</translation>
    </message>
    <message>
        <source>At every task</source>
        <translation>Bei jeder Straße</translation>
    </message>
    <message>
        <source>Checkpoints</source>
        <translation>Prüfpunkte</translation>
    </message>
    <message>
        <source>The most in one vehicle&apos;s day.</source>
        <translation>Höchstens so viele am Tag eines Fahrzeugs.</translation>
    </message>
    <message>
        <source>All streets are heavy or light together. For refuse, about 6.5% is usual.</source>
        <translation>Alle Straßen sind gemeinsam schwer oder leicht. Bei Abfall sind etwa 6,5 % üblich.</translation>
    </message>
    <message>
        <source>of VRPLIB, Scarp plans capacities and mixed fleets, but not &quot;%1&quot;</source>
        <translation>von VRPLIB plant Scarp Kapazitäten und gemischte Flotten, aber nicht „%1“</translation>
    </message>
    <message>
        <source>this row does not fit where it stands: &quot;%1&quot;</source>
        <translation>diese Zeile passt nicht an ihre Stelle: „%1“</translation>
    </message>
    <message>
        <source>%1_SECTION has %2 entries, and needs %3; the file may be cut short</source>
        <translation>%1_SECTION hat %2 Einträge und braucht %3; die Datei ist vielleicht abgeschnitten</translation>
    </message>
    <message>
        <source>the distance between %1 and %2 must be the same both ways</source>
        <translation>die Entfernung zwischen %1 und %2 muss in beiden Richtungen gleich sein</translation>
    </message>
    <message>
        <source>%1 must be written as %2, not &quot;%3&quot;</source>
        <translation>%1 muss als %2 geschrieben werden, nicht „%3“</translation>
    </message>
    <message>
        <source>a deadline that is a time of day needs %1</source>
        <translation>eine Frist als Uhrzeit braucht %1</translation>
    </message>
    <message>
        <source>no street is of these classes, which were given a speed: %1</source>
        <translation>keine Straße gehört zu diesen Klassen, die ein Tempo erhalten haben: %1</translation>
    </message>
    <message>
        <source>without a working day, %1 has no effect</source>
        <translation>ohne Arbeitstag hat %1 keine Wirkung</translation>
    </message>
    <message>
        <source>the fleet has no costs in money, so %1 has no effect</source>
        <translation>die Flotte hat keine Kosten in Geld, daher hat %1 keine Wirkung</translation>
    </message>
    <message>
        <source>the network&apos;s costs have no unit, so for money each was taken as a second, and without lengths as a kilometre</source>
        <translation>die Kosten des Netzes haben keine Einheit; für die Ausgaben gilt jede als eine Sekunde, und ohne Längen als ein Kilometer</translation>
    </message>
    <message>
        <source>a fleet table needs a &quot;name&quot; and a &quot;capacity&quot; column; it has %1</source>
        <translation>eine Flottentabelle braucht die Spalten „name“ und „capacity“; sie hat %1</translation>
    </message>
    <message>
        <source>a fleet has from 1 to %1 types of vehicle, not %2</source>
        <translation>eine Flotte hat 1 bis %1 Fahrzeugtypen, nicht %2</translation>
    </message>
    <message>
        <source>the fleet table lists no vehicle</source>
        <translation>die Flottentabelle enthält kein Fahrzeug</translation>
    </message>
    <message>
        <source>two types of vehicle are called &quot;%1&quot;</source>
        <translation>zwei Fahrzeugtypen heißen „%1“</translation>
    </message>
    <message>
        <source>each type of vehicle needs a name and a capacity</source>
        <translation>jeder Fahrzeugtyp braucht einen Namen und eine Kapazität</translation>
    </message>
    <message>
        <source>these columns of the fleet table mean nothing to Scarp, and were ignored: %1</source>
        <translation>diese Spalten der Flottentabelle kennt Scarp nicht, und sie wurden übergangen: %1</translation>
    </message>
    <message>
        <source>a fleet table may have at most %1 MB</source>
        <translation>eine Flottentabelle darf höchstens %1 MB haben</translation>
    </message>
    <message>
        <source>the end of the day, node %1, is no junction of this network</source>
        <translation>das Tagesende, Knoten %1, ist keine Kreuzung dieses Netzes</translation>
    </message>
    <message>
        <source>%1 names no node</source>
        <translation>%1 nennt keinen Knoten</translation>
    </message>
    <message>
        <source>each row of the fleet table has its own, so %1 has no effect</source>
        <translation>jede Zeile der Flottentabelle hat ihren eigenen Wert, daher hat %1 keine Wirkung</translation>
    </message>
    <message>
        <source>the roads have size limits, and the vehicle type &quot;%1&quot; was taken as %2 t, %3 m high, %4 m wide and %5 m long, with %6 t on an axle</source>
        <translation>die Straßen haben Beschränkungen, und der Fahrzeugtyp „%1“ wurde mit %2 t, %3 m Höhe, %4 m Breite, %5 m Länge und %6 t Achslast angenommen</translation>
    </message>
    <message>
        <source>trip %1 is driven by a vehicle that this fleet lacks: type &quot;%2&quot;, depot &quot;%3&quot;</source>
        <translation>Tour %1 fährt ein Fahrzeug, das dieser Flotte fehlt: Typ „%2“, Depot „%3“</translation>
    </message>
    <message>
        <source>travelling speeds: from the column %1, in %2</source>
        <translation>Fahrgeschwindigkeiten: aus der Spalte %1, in %2</translation>
    </message>
    <message>
        <source>streets whose %1 is no speed, and which get the usual one: %2 (%3)</source>
        <translation>Straßen, deren %1 kein Tempo ist und die das übliche erhalten: %2 (%3)</translation>
    </message>
    <message>
        <source>travelling speeds: by road class and speed limit</source>
        <translation>Fahrgeschwindigkeiten: nach Straßenklasse und Tempolimit</translation>
    </message>
    <message>
        <source>%1 crews cannot all have work: there are %2 tasks and at most %3 vehicles</source>
        <translation>%1 Teams können nicht alle Arbeit haben: es gibt %2 Straßen und höchstens %3 Fahrzeuge</translation>
    </message>
    <message>
        <source>the vehicle type &quot;%1&quot; does not hold all that task %2 has</source>
        <translation>der Fahrzeugtyp „%1“ fasst nicht die ganze Menge der Straße %2</translation>
    </message>
    <message>
        <source>the vehicle type &quot;%1&quot; may not drive task %2: %3</source>
        <translation>der Fahrzeugtyp „%1“ darf die Straße %2 nicht befahren: %3</translation>
    </message>
    <message>
        <source>the vehicle type &quot;%1&quot; has no legal way to serve task %2</source>
        <translation>der Fahrzeugtyp „%1“ hat keinen erlaubten Weg, die Straße %2 zu bedienen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has a deadline, but no task has a priority; name their column with %2</source>
        <translation>„%1“ hat eine Frist, aber keine Straße hat eine Priorität; nennen Sie deren Spalte mit %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has a deadline, but no task has that priority or class; they have %2</source>
        <translation>„%1“ hat eine Frist, aber keine Straße hat diese Priorität oder Klasse; sie haben %2</translation>
    </message>
    <message>
        <source>task %1 has a demand of %2, and no vehicle that can reach it holds more than %3</source>
        <translation>Straße %1 hat eine Menge von %2, und kein Fahrzeug, das sie erreicht, fasst mehr als %3</translation>
    </message>
    <message>
        <source>the vehicle type &quot;%1&quot; cannot reach and leave any unloading site</source>
        <translation>der Fahrzeugtyp „%1“ kann keine Entladestelle erreichen und verlassen</translation>
    </message>
    <message>
        <source>the end of the day, node %1, cannot be reached from the streets to serve</source>
        <translation>das Tagesende, Knoten %1, ist von den zu bedienenden Straßen nicht erreichbar</translation>
    </message>
    <message>
        <source>to plan for money, the vehicle needs a cost for a kilometre or for an hour; give one in %1</source>
        <translation>um nach Geld zu planen, braucht das Fahrzeug Kosten je Kilometer oder Stunde; geben Sie sie in %1 an</translation>
    </message>
    <message>
        <source>to plan for money, the vehicle type &quot;%1&quot; needs a cost for a kilometre or for an hour</source>
        <translation>um nach Geld zu planen, braucht der Fahrzeugtyp „%1“ Kosten je Kilometer oder Stunde</translation>
    </message>
    <message>
        <source>Fleet</source>
        <translation>Flotte</translation>
    </message>
    <message>
        <source>A table with a row for each type of vehicle.</source>
        <translation>Eine Tabelle mit einer Zeile je Fahrzeugtyp.</translation>
    </message>
    <message>
        <source>Depots</source>
        <translation>Depots</translation>
    </message>
    <message>
        <source>Equal vehicles at each of these nodes. Each returns to its own.</source>
        <translation>Gleiche Fahrzeuge an jedem dieser Knoten. Jedes kehrt zu seinem zurück.</translation>
    </message>
    <message>
        <source>End of the day</source>
        <translation>Tagesende</translation>
    </message>
    <message>
        <source>The node at which days end, in place of the depot.</source>
        <translation>Der Knoten, an dem die Tage enden, anstelle des Depots.</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Währung</translation>
    </message>
    <message>
        <source>Shown beside sums of money.</source>
        <translation>Steht neben Geldbeträgen.</translation>
    </message>
    <message>
        <source>Fee for unloading</source>
        <translation>Gebühr fürs Entladen</translation>
    </message>
    <message>
        <source>Money for each unloading, unless the site has its own fee.</source>
        <translation>Der Betrag je Entladung, sofern die Stelle keinen eigenen hat.</translation>
    </message>
    <message>
        <source>Days in a year</source>
        <translation>Tage im Jahr</translation>
    </message>
    <message>
        <source>The working days. Usually 260, or with collection days those of 52 weeks.</source>
        <translation>Die Arbeitstage. Üblich sind 260, mit Abfuhrtagen die von 52 Wochen.</translation>
    </message>
    <message>
        <source>Crews, exactly</source>
        <translation>Teams, genau</translation>
    </message>
    <message>
        <source>Use so many vehicles, and make the longest day as short as possible.</source>
        <translation>So viele Fahrzeuge einsetzen, und den längsten Tag möglichst kurz machen.</translation>
    </message>
    <message>
        <source>As few as possible</source>
        <translation>So wenige wie möglich</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>A day with more work than AFTER seconds has a break of SECONDS.</source>
        <translation>Ein Tag mit mehr als AFTER Sekunden Arbeit hat eine Pause von SECONDS.</translation>
    </message>
    <message>
        <source>Days start at</source>
        <translation>Tagesbeginn</translation>
    </message>
    <message>
        <source>It puts clock times on sheets and timelines.</source>
        <translation>Damit tragen Blätter und Zeitleisten Uhrzeiten.</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>Frist</translation>
    </message>
    <message>
        <source>By when a priority or a road class is done. With a start time, H:MM is a time of day.</source>
        <translation>Bis wann eine Priorität oder Straßenklasse fertig ist. Mit einem Tagesbeginn ist H:MM eine Uhrzeit.</translation>
    </message>
    <message>
        <source>Speeds by class</source>
        <translation>Tempo nach Klasse</translation>
    </message>
    <message>
        <source>Travelling speeds for road classes. They come before any other speed.</source>
        <translation>Fahrgeschwindigkeiten für Straßenklassen. Sie gehen jeder anderen vor.</translation>
    </message>
    <message>
        <source>the classic search knows only one depot and one type of vehicle, in any number; use the fast search</source>
        <translation>die klassische Suche kennt nur ein Depot und einen Fahrzeugtyp in beliebiger Zahl; nehmen Sie die schnelle Suche</translation>
    </message>
    <message>
        <source>the plan needs more vehicles of the type &quot;%1&quot; than the fleet has; vehicles too many: %2</source>
        <translation>der Plan braucht mehr Fahrzeuge des Typs „%1“, als die Flotte hat; Fahrzeuge zu viel: %2</translation>
    </message>
    <message>
        <source>the plan needs %1 vehicles, %2 more than the %3 allowed</source>
        <translation>der Plan braucht %1 Fahrzeuge, %2 mehr als die erlaubten %3</translation>
    </message>
    <message>
        <source>the deadline is missed for priority %1: the first is done after %2 s, and is due after %3 s</source>
        <translation>die Frist für Priorität %1 wird verfehlt: die erste ist nach %2 s fertig und nach %3 s fällig</translation>
    </message>
    <message>
        <source>the plan has work for %1 crews, and not for all %2</source>
        <translation>der Plan hat Arbeit für %1 Teams, nicht für alle %2</translation>
    </message>
    <message>
        <source>Along any other street. Once it is set, it replaces the roads&apos; own speeds.</source>
        <translation>Auf jeder anderen Straße. Einmal gesetzt, ersetzt sie das eigene Tempo der Straßen.</translation>
    </message>
    <message>
        <source>Money</source>
        <translation>Geld</translation>
    </message>
    <message>
        <source>Metres, seconds, or money by the fleet&apos;s rates.</source>
        <translation>Meter, Sekunden oder Geld nach den Sätzen der Flotte.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>the vehicle type &quot;%1&quot;: %2 must be a whole number from %3 to %4, not %5</source>
        <translation>der Fahrzeugtyp „%1“: %2 muss eine ganze Zahl von %3 bis %4 sein, nicht %5</translation>
    </message>
    <message>
        <source>the vehicle type &quot;%1&quot;: %2 must be from %3 to %4, not %5</source>
        <translation>der Fahrzeugtyp „%1“: %2 muss zwischen %3 und %4 liegen, nicht %5</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>Cost a day</source>
        <translation>Kosten je Tag</translation>
    </message>
    <message>
        <source>Cost a km</source>
        <translation>Kosten je km</translation>
    </message>
    <message>
        <source>Cost an hour</source>
        <translation>Kosten je Stunde</translation>
    </message>
    <message>
        <source>An hour of overtime</source>
        <translation>Eine Überstunde</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>each type of vehicle needs a name</source>
        <translation>jeder Fahrzeugtyp braucht einen Namen</translation>
    </message>
    <message>
        <source>the fleet has no vehicle of some type; remove that type</source>
        <translation>die Flotte hat von einem Typ kein Fahrzeug; entfernen Sie diesen Typ</translation>
    </message>
    <message>
        <source>a direct network may have at most %1 nodes</source>
        <translation>ein direktes Netz darf höchstens %1 Knoten haben</translation>
    </message>
    <message>
        <source>a list of streets with their days needs %1</source>
        <translation>eine Liste der Straßen mit ihren Tagen braucht %1</translation>
    </message>
    <message>
        <source>without %1, visits a week and fixed days have no effect</source>
        <translation>ohne %1 haben Besuche je Woche und feste Tage keine Wirkung</translation>
    </message>
    <message>
        <source>trip %1 needs a day, which must be among the %2 days of the week</source>
        <translation>Tour %1 braucht einen Tag, der zu den %2 Tagen der Woche gehört</translation>
    </message>
    <message>
        <source>no column holds the rounds&apos; names; name it with %1. The columns are %2</source>
        <translation>keine Spalte enthält die Namen der Reviere; nennen Sie sie mit %1. Die Spalten sind %2</translation>
    </message>
    <message>
        <source>these are no days of the week, so their rounds have none: %1</source>
        <translation>dies sind keine Wochentage, daher haben ihre Reviere keinen: %1</translation>
    </message>
    <message>
        <source>a list of rounds needs an &quot;id&quot; or a &quot;street&quot; column; it has %1</source>
        <translation>eine Liste von Revieren braucht eine Spalte „id“ oder „street“; sie hat %1</translation>
    </message>
    <message>
        <source>the list of rounds names streets that the network lacks: %1</source>
        <translation>die Liste der Reviere nennt Straßen, die dem Netz fehlen: %1</translation>
    </message>
    <message>
        <source>no street to serve is in any of today&apos;s rounds; check %1 and %2</source>
        <translation>keine zu bedienende Straße liegt in einem heutigen Revier; prüfen Sie %1 und %2</translation>
    </message>
    <message>
        <source>today&apos;s rounds: %1</source>
        <translation>heutige Reviere: %1</translation>
    </message>
    <message>
        <source>streets in none of today&apos;s rounds, which go with the nearest: %1</source>
        <translation>Straßen in keinem heutigen Revier, die zum nächsten kommen: %1</translation>
    </message>
    <message>
        <source>the tickets name none of today&apos;s rounds, so no quantity was scaled</source>
        <translation>die Wiegescheine nennen kein heutiges Revier, daher wurde keine Menge angepasst</translation>
    </message>
    <message>
        <source>quantities were scaled to the tickets&apos; weights: %1</source>
        <translation>die Mengen wurden an die Gewichte der Wiegescheine angepasst: %1</translation>
    </message>
    <message>
        <source>%1 must be a whole number of visits in a week, not &quot;%2&quot;</source>
        <translation>%1 muss eine ganze Zahl von Besuchen je Woche sein, nicht „%2“</translation>
    </message>
    <message>
        <source>%1 must be a day of the week, not &quot;%2&quot;</source>
        <translation>%1 muss ein Wochentag sein, nicht „%2“</translation>
    </message>
    <message>
        <source>task %1 has more visits than the %2 days of the week</source>
        <translation>Straße %1 hat mehr Besuche als die %2 Tage der Woche</translation>
    </message>
    <message>
        <source>task %1 has a fixed day beyond the %2 days of the week</source>
        <translation>Straße %1 hat einen festen Tag jenseits der %2 Tage der Woche</translation>
    </message>
    <message>
        <source>the streets have %1 possible visits in a week, and Scarp plans at most %2; divide the area</source>
        <translation>die Straßen haben %1 mögliche Besuche je Woche, und Scarp plant höchstens %2; teilen Sie das Gebiet</translation>
    </message>
    <message>
        <source>Collection days</source>
        <translation>Abfuhrtage</translation>
    </message>
    <message>
        <source>Spread the work over so many days of a week, from Monday. Quantities are then a week&apos;s.</source>
        <translation>Die Arbeit auf so viele Tage der Woche verteilen, ab Montag. Die Mengen sind dann die einer Woche.</translation>
    </message>
    <message>
        <source>One plan for one day</source>
        <translation>Ein Plan für einen Tag</translation>
    </message>
    <message>
        <source>Today&apos;s rounds</source>
        <translation>Heutige Reviere</translation>
    </message>
    <message>
        <source>Polygons or a list of streets, with the rounds&apos; names and perhaps their days.</source>
        <translation>Polygone oder eine Liste von Straßen, mit den Namen der Reviere und vielleicht ihren Tagen.</translation>
    </message>
    <message>
        <source>%1 needs today&apos;s rounds; give them with %2</source>
        <translation>%1 braucht die heutigen Reviere; geben Sie sie mit %2 an</translation>
    </message>
    <message>
        <source>the classic search knows no week; use the fast search</source>
        <translation>die klassische Suche kennt keine Woche; nehmen Sie die schnelle Suche</translation>
    </message>
    <message>
        <source>streets that are visited on days that they may not have: %1</source>
        <translation>Straßen, die an unzulässigen Tagen besucht werden: %1</translation>
    </message>
    <message>
        <source>the usual limit on overtime of %1% of days gave way to the other rules; one vehicle has %2%</source>
        <translation>die übliche Grenze für Überstunden von %1 % der Tage ist den anderen Regeln gewichen; ein Fahrzeug hat %2 %</translation>
    </message>
    <message>
        <source>the plan has no work on that day</source>
        <translation>der Plan hat an diesem Tag keine Arbeit</translation>
    </message>
    <message>
        <source>The column with the round of each ticket, street or polygon. For tickets, an empty name makes all one round.</source>
        <translation>Die Spalte mit dem Revier jedes Wiegescheins, jeder Straße oder jedes Polygons. Bei Wiegescheinen macht ein leerer Name alles zu einem Revier.</translation>
    </message>
    <message>
        <source>A weight: try 1 for days of more equal length. More than 2 counts as 2.</source>
        <translation>Ein Gewicht: 1 gibt gleichmäßigere Tage. Mehr als 2 zählt als 2.</translation>
    </message>
    <message>
        <source>Whole streets</source>
        <translation>Ganze Straßen</translation>
    </message>
    <message>
        <source>A weight: try 1 for named streets that stay with one crew.</source>
        <translation>Ein Gewicht: mit 1 bleiben benannte Straßen bei einem Team.</translation>
    </message>
    <message>
        <source>The limit on overtime may yield</source>
        <translation>Die Grenze für Überstunden darf weichen</translation>
    </message>
    <message>
        <source>It gives way, with a notice, where the fleet or today&apos;s rounds leave no choice.</source>
        <translation>Sie weicht mit einem Hinweis, wo die Flotte oder die heutigen Reviere keine Wahl lassen.</translation>
    </message>
    <message>
        <source>A street changes crew only if that saves so many times the length of a street.</source>
        <translation>Eine Straße wechselt das Team nur, wenn das so viele Straßenlängen spart.</translation>
    </message>
    <message>
        <source>As today</source>
        <translation>Wie heute</translation>
    </message>
    <message>
        <source>Keep today&apos;s rounds, and only find an order within each.</source>
        <translation>Die heutigen Reviere behalten, und nur in jedem eine Reihenfolge finden.</translation>
    </message>
    <message>
        <source>Visits a week</source>
        <translation>Besuche je Woche</translation>
    </message>
    <message>
        <source>Fixed day</source>
        <translation>Fester Tag</translation>
    </message>
    <message>
        <source>Today&apos;s day</source>
        <translation>Heutiger Tag</translation>
    </message>
    <message>
        <source>Keep rounds</source>
        <translation>Reviere behalten</translation>
    </message>
    <message>
        <source>this file shows nothing that could be drawn around the network&apos;s roads</source>
        <translation>diese Datei zeigt nichts, was sich um die Straßen des Netzes zeichnen ließe</translation>
    </message>
    <message>
        <source>this is no backdrop that Scarp reads: OpenStreetMap data, or pictures as GeoTIFF, MBTiles, GeoPackage, PNG, JPEG or JPEG 2000</source>
        <translation>das ist kein Hintergrund, den Scarp liest: OpenStreetMap-Daten oder Bilder als GeoTIFF, MBTiles, GeoPackage, PNG, JPEG oder JPEG 2000</translation>
    </message>
    <message>
        <source>the picture does not say where on the globe it lies; give it a coordinate system in a GIS</source>
        <translation>das Bild sagt nicht, wo auf der Erde es liegt; geben Sie ihm in einem GIS ein Koordinatensystem</translation>
    </message>
    <message>
        <source>the raster holds measurements, not colours; export it from a GIS as a rendered image</source>
        <translation>das Raster enthält Messwerte, keine Farben; exportieren Sie es aus einem GIS als gerendertes Bild</translation>
    </message>
    <message>
        <source>the picture has more than %1 million pixels; cut it down, or add overviews</source>
        <translation>das Bild hat mehr als %1 Millionen Pixel; schneiden Sie es zu oder ergänzen Sie Übersichten</translation>
    </message>
    <message>
        <source>Extra moves a day that you tolerate.</source>
        <translation>Zusatzfahrten je Tag, die Sie hinnehmen.</translation>
    </message>
    <message>
        <source>Law of quantities</source>
        <translation>Verteilung der Mengen</translation>
    </message>
    <message>
        <source>Backdrop</source>
        <translation>Hintergrund</translation>
    </message>
    <message>
        <source>An OpenStreetMap extract, a raster or an MBTiles file to draw beneath the roads, or &quot;none&quot;.</source>
        <translation>Ein OpenStreetMap-Auszug, ein Raster oder eine MBTiles-Datei als Hintergrund der Straßen, oder „none“.</translation>
    </message>
    <message>
        <source>%1 is damaged</source>
        <translation>%1 ist beschädigt</translation>
    </message>
    <message>
        <source>the backdrop has more corners than the limit of %1</source>
        <translation>der Hintergrund hat mehr Eckpunkte als die Grenze von %1</translation>
    </message>
    <message>
        <source>this export is about a whole plan, and cannot be made for some of its trips</source>
        <translation>dieser Export betrifft einen ganzen Plan und lässt sich nicht auf einige Touren beschränken</translation>
    </message>
    <message>
        <source>a one-page report compares plans, so it needs at least two</source>
        <translation>ein einseitiger Bericht vergleicht Pläne und braucht daher mindestens zwei</translation>
    </message>
</context>
<context>
    <name>scarp::PlanPage</name>
    <message>
        <source>Overtime of all crews: %1.</source>
        <translation>Überstunden aller Teams: %1.</translation>
    </message>
    <message>
        <source>Unloadings chosen: %1, skipped: %2.</source>
        <translation>Entladungen gewählt: %1, ausgelassen: %2.</translation>
    </message>
    <message>
        <source>Click the bar again for another such day; Esc ends the replay.</source>
        <translation>Ein weiterer Klick auf den Balken zeigt einen anderen solchen Tag; Esc beendet die Wiedergabe.</translation>
    </message>
    <message>
        <source>Day shown</source>
        <translation>Gezeigter Tag</translation>
    </message>
    <message>
        <source>Sheets and exports are for the day shown. Drag selected streets onto a day to move them.</source>
        <translation>Blätter und Exporte gelten für den gezeigten Tag. Ziehen Sie gewählte Straßen auf einen Tag, um sie zu verschieben.</translation>
    </message>
    <message>
        <source>Rounds as areas</source>
        <translation>Reviere als Gebiete</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Woche</translation>
    </message>
    <message>
        <source>Back to the search</source>
        <translation>Zurück zur Suche</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Ebenen</translation>
    </message>
    <message numerus="yes">
        <source>Simulated day %1 costs %2, with %n extra move(s).</source>
        <translation>
            <numerusform>Der simulierte Tag %1 kostet %2, mit %n Zusatzfahrt.</numerusform>
            <numerusform>Der simulierte Tag %1 kostet %2, mit %n Zusatzfahrten.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>scarp::PlanPanel</name>
    <message>
        <source>Plan shown</source>
        <translation>Gezeigter Plan</translation>
    </message>
    <message>
        <source>Press Run to make a plan, or Compare approaches to see tight, slack and law side by side.</source>
        <translation>Start erzeugt einen Plan; Ansätze vergleichen zeigt Knapp, Reserve und Verteilung nebeneinander.</translation>
    </message>
    <message>
        <source>To design by hand, select streets on the map and choose Edit, Move to a new trip.</source>
        <translation>Um von Hand zu planen, wählen Sie Straßen auf der Karte und dann Bearbeiten, In eine neue Tour verschieben.</translation>
    </message>
    <message>
        <source>&amp;Judge it again with these settings</source>
        <translation>Mit diesen Einstellungen neu &amp;bewerten</translation>
    </message>
    <message>
        <source>These figures rest on other variation than the settings now say.</source>
        <translation>Diese Zahlen beruhen auf einer anderen Schwankung als den jetzigen Einstellungen.</translation>
    </message>
    <message>
        <source>Figures of the plan</source>
        <translation>Kennzahlen des Plans</translation>
    </message>
    <message numerus="yes">
        <source>%n street(s) to serve, with %1 in all.</source>
        <translation>
            <numerusform>%n Straße zu bedienen, mit insgesamt %1.</numerusform>
            <numerusform>%n Straßen zu bedienen, mit insgesamt %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trip(s), %1 as planned</source>
        <translation>
            <numerusform>%n Tour, %1 wie geplant</numerusform>
            <numerusform>%n Touren, %1 wie geplant</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>scarp::PointsPage</name>
    <message>
        <source>Columns, where the guess is wrong</source>
        <translation>Spalten, falls falsch erkannt</translation>
    </message>
    <message>
        <source>Addresses and bins give each street its quantity, and a street with none is only driven. Containers are stops of their own. Either can be a layer, a table with coordinates, or a table with street and house number.</source>
        <translation>Adressen und Tonnen geben jeder Straße ihre Menge; eine Straße ohne wird nur befahren. Container sind eigene Halte. Beides kann ein Layer sein, eine Tabelle mit Koordinaten oder eine mit Straße und Hausnummer.</translation>
    </message>
    <message>
        <source>Choose the addresses or bins</source>
        <translation>Adressen oder Tonnen wählen</translation>
    </message>
    <message>
        <source>Choose the containers</source>
        <translation>Container wählen</translation>
    </message>
</context>
<context>
    <name>scarp::PrintPreview</name>
    <message>
        <source>Print preview</source>
        <translation>Druckvorschau</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Drucken…</translation>
    </message>
    <message>
        <source>One page for a manager</source>
        <translation>Eine Seite für die Leitung</translation>
    </message>
    <message>
        <source>The whole comparison</source>
        <translation>Der ganze Vergleich</translation>
    </message>
    <message>
        <source>Form of the sheets</source>
        <translation>Form der Blätter</translation>
    </message>
    <message>
        <source>&amp;What</source>
        <translation>&amp;Was</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>Als PDF &amp;speichern…</translation>
    </message>
    <message>
        <source>Making the pages… %1</source>
        <translation>Seiten werden erstellt… %1</translation>
    </message>
    <message>
        <source>The summary and all sheets</source>
        <translation>Die Übersicht und alle Blätter</translation>
    </message>
    <message>
        <source>All sheets, without the summary</source>
        <translation>Alle Blätter, ohne die Übersicht</translation>
    </message>
    <message>
        <source>Only the summary</source>
        <translation>Nur die Übersicht</translation>
    </message>
    <message>
        <source>The selected trips</source>
        <translation>Die gewählten Touren</translation>
    </message>
    <message>
        <source>Vehicle %1</source>
        <translation>Fahrzeug %1</translation>
    </message>
    <message>
        <source>Trip %1</source>
        <translation>Tour %1</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>Als PDF speichern</translation>
    </message>
    <message>
        <source>PDF files</source>
        <translation>PDF-Dateien</translation>
    </message>
</context>
<context>
    <name>scarp::PriorityDialog</name>
    <message>
        <source>Give a priority</source>
        <translation>Priorität vergeben</translation>
    </message>
    <message>
        <source>Urgent</source>
        <translation>Dringend</translation>
    </message>
    <message>
        <source>No deadline</source>
        <translation>Keine Frist</translation>
    </message>
    <message>
        <source>&amp;Priority</source>
        <translation>&amp;Priorität</translation>
    </message>
    <message>
        <source>&amp;Done within</source>
        <translation>&amp;Fertig binnen</translation>
    </message>
    <message>
        <source>The deadline counts from the start of the day, and holds for all streets of this priority. An empty name takes the priority away.</source>
        <translation>Die Frist zählt ab Tagesbeginn und gilt für alle Straßen dieser Priorität. Ein leerer Name nimmt die Priorität weg.</translation>
    </message>
</context>
<context>
    <name>scarp::RemarkList</name>
    <message>
        <source>Warnings, and streets left out</source>
        <translation>Warnungen und ausgelassene Straßen</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Hinweis: %1</translation>
    </message>
    <message>
        <source>Street %1: %2</source>
        <translation>Straße %1: %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 und %n weitere</numerusform>
            <numerusform>%1 und %n weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 left out: %2</source>
        <translation>%1 ausgelassen: %2</translation>
    </message>
    <message numerus="yes">
        <source>%1, and by %n more</source>
        <translation>
            <numerusform>%1, und durch %n weiteres Hindernis</numerusform>
            <numerusform>%1, und durch %n weitere Hindernisse</numerusform>
        </translation>
    </message>
    <message>
        <source>Unblock</source>
        <translation>Freigeben</translation>
    </message>
    <message>
        <source>Open the way there, for crews that have the key or a permit.</source>
        <translation>Die Zufahrt öffnen, für Mannschaften mit Schlüssel oder Genehmigung.</translation>
    </message>
    <message>
        <source>Point %1 was not placed: %2</source>
        <translation>Punkt %1 wurde nicht zugeordnet: %2</translation>
    </message>
    <message>
        <source>Further points that were not placed: %1</source>
        <translation>Weitere nicht zugeordnete Punkte: %1</translation>
    </message>
</context>
<context>
    <name>scarp::RulesDialog</name>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Travel at each road&apos;s own speed</source>
        <translation>Mit dem Tempo der jeweiligen Straße fahren</translation>
    </message>
    <message>
        <source>A &amp;break is due after</source>
        <translation>Eine &amp;Pause ist fällig nach</translation>
    </message>
    <message>
        <source>The break &amp;lasts</source>
        <translation>Die Pause &amp;dauert</translation>
    </message>
    <message>
        <source>Deadlines count from the start of the day. To give streets a priority, select them and choose Network, Give a priority.</source>
        <translation>Fristen zählen ab Tagesbeginn. Um Straßen eine Priorität zu geben, wählen Sie sie aus und dann Netz, Priorität vergeben.</translation>
    </message>
    <message>
        <source>Priority or class</source>
        <translation>Priorität oder Klasse</translation>
    </message>
    <message>
        <source>Done within</source>
        <translation>Fertig binnen</translation>
    </message>
    <message>
        <source>Deadline of %1</source>
        <translation>Frist von %1</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Üblich</translation>
    </message>
    <message>
        <source>Speed on %1</source>
        <translation>Tempo auf %1</translation>
    </message>
    <message>
        <source>Travelled at</source>
        <translation>Befahren mit</translation>
    </message>
    <message>
        <source>Week, crews, breaks and deadlines</source>
        <translation>Woche, Teams, Pausen und Fristen</translation>
    </message>
</context>
<context>
    <name>scarp::Searches</name>
    <message>
        <source>Take a better plan</source>
        <translation>Besseren Plan übernehmen</translation>
    </message>
    <message>
        <source>The sweep was for the network as it was, and has been dropped. The plans that you opened are kept.</source>
        <translation>Die Abwägung galt für das frühere Netz und wurde verworfen. Die Pläne, die Sie geöffnet haben, bleiben erhalten.</translation>
    </message>
    <message>
        <source>Find a plan</source>
        <translation>Plan suchen</translation>
    </message>
</context>
<context>
    <name>scarp::SettingForm</name>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source> t</source>
        <translation> t</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source> km/h</source>
        <translation> km/h</translation>
    </message>
</context>
<context>
    <name>scarp::SettingsPanel</name>
    <message>
        <source>&amp;Tight</source>
        <translation>&amp;Knapp</translation>
    </message>
    <message>
        <source>S&amp;lack</source>
        <translation>&amp;Reserve</translation>
    </message>
    <message>
        <source>La&amp;w</source>
        <translation>Ver&amp;teilung</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Cheap and steady</source>
        <translation>Günstig und gleichmäßig</translation>
    </message>
    <message>
        <source>Cheapest on average</source>
        <translation>Im Mittel am günstigsten</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>The highest chance that you accept.</source>
        <translation>Die höchste Wahrscheinlichkeit, die Sie hinnehmen.</translation>
    </message>
    <message>
        <source>ε</source>
        <translation>ε</translation>
    </message>
    <message>
        <source>The highest standard deviation that you accept.</source>
        <translation>Die höchste Standardabweichung, die Sie hinnehmen.</translation>
    </message>
    <message>
        <source>Weight k</source>
        <translation>Gewicht k</translation>
    </message>
    <message>
        <source>Higher pays more for days that all cost the same; 0 ignores the spread.</source>
        <translation>Höher zahlt mehr für gleich teure Tage; 0 übergeht die Streuung.</translation>
    </message>
    <message>
        <source>How quantities vary</source>
        <translation>Wie Mengen schwanken</translation>
    </message>
    <message>
        <source>Learn from tickets…</source>
        <translation>Aus Wiegescheinen lernen…</translation>
    </message>
    <message>
        <source>This variation is assumed, not measured.</source>
        <translation>Diese Schwankung ist angenommen, nicht gemessen.</translation>
    </message>
    <message>
        <source>Learned from %1.</source>
        <translation>Gelernt aus %1.</translation>
    </message>
    <message>
        <source>Compact areas</source>
        <translation>Kompakte Gebiete</translation>
    </message>
    <message>
        <source>Whole streets with one crew</source>
        <translation>Ganze Straßen je Team</translation>
    </message>
    <message>
        <source>Days of even length</source>
        <translation>Gleich lange Tage</translation>
    </message>
    <message>
        <source>Overtime on at most %1 of days</source>
        <translation>Überstunden an ≤ %1 der Tage</translation>
    </message>
    <message>
        <source>At most 1 day in 20 with an extra move</source>
        <translation>Höchstens 1 von 20 Tagen mit Zusatzfahrt</translation>
    </message>
    <message>
        <source>Each trip fills up at most 2% of the time</source>
        <translation>Jede Tour ist höchstens in 2 % der Fälle zu früh voll</translation>
    </message>
    <message>
        <source>Advanced: all 17 goals</source>
        <translation>Erweitert: alle 17 Ziele</translation>
    </message>
    <message>
        <source>Advanced goal</source>
        <translation>Erweitertes Ziel</translation>
    </message>
    <message>
        <source>Rules for crews</source>
        <translation>Regeln für Teams</translation>
    </message>
    <message>
        <source>To see what it costs, choose Plan, More comparisons, Compare with each rule for crews lifted.</source>
        <translation>Was das kostet, zeigt Plan, Weitere Vergleiche, Ohne jede Regel für Teams vergleichen.</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Weitere Einstellungen</translation>
    </message>
    <message>
        <source>Approach for the next plan</source>
        <translation>Ansatz für den nächsten Plan</translation>
    </message>
</context>
<context>
    <name>scarp::StartPage</name>
    <message>
        <source>Scarp</source>
        <translation>Scarp</translation>
    </message>
    <message>
        <source>Plans refuse, gritting and sweeping rounds when the quantity on each street is uncertain.</source>
        <translation>Plant Touren für Müllabfuhr, Winterdienst und Straßenreinigung, wenn die Menge jeder Straße unsicher ist.</translation>
    </message>
    <message>
        <source>Try the sample town</source>
        <translation>Die Beispielstadt ausprobieren</translation>
    </message>
    <message>
        <source>Open a project or a network…</source>
        <translation>Projekt oder Netz öffnen…</translation>
    </message>
    <message>
        <source>OpenStreetMap, a GIS layer, a table or a benchmark file. You can also drop it here.</source>
        <translation>OpenStreetMap, GIS-Layer, Tabelle oder Benchmark. Sie können die Datei auch hier ablegen.</translation>
    </message>
    <message>
        <source>Read the manual</source>
        <translation>Das Handbuch lesen (englisch)</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Scarp did not end properly, and has kept unsaved work from %1.</source>
        <translation>Scarp wurde nicht ordentlich beendet und hat ungespeicherte Arbeit vom %1 aufbewahrt.</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Zuletzt geöffnete Dateien</translation>
    </message>
    <message>
        <source>Four plans for a fictional town, compared.</source>
        <translation>Vier Pläne für eine erfundene Stadt im Vergleich.</translation>
    </message>
    <message>
        <source>A worked example, from a map to a week of sheets.</source>
        <translation>Ein Übungsbeispiel, von der Karte zu den Blättern einer Woche.</translation>
    </message>
</context>
<context>
    <name>scarp::Storage</name>
    <message>
        <source>Saved, but %1.</source>
        <translation>Gespeichert, aber: %1.</translation>
    </message>
    <message>
        <source>Saved, but %1. Open the file again to see it all.</source>
        <translation>Gespeichert, aber: %1. Öffnen Sie die Datei erneut, um alles zu sehen.</translation>
    </message>
</context>
<context>
    <name>scarp::StreetDialog</name>
    <message>
        <source>Edit streets</source>
        <translation>Straßen bearbeiten</translation>
    </message>
    <message numerus="yes">
        <source>%n street(s)</source>
        <translation>
            <numerusform>%n Straße</numerusform>
            <numerusform>%n Straßen</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Work</source>
        <translation>&amp;Arbeit</translation>
    </message>
    <message>
        <source>Only driven</source>
        <translation>Nur befahren</translation>
    </message>
    <message>
        <source>Served</source>
        <translation>Bedient</translation>
    </message>
    <message>
        <source>The usual for its length</source>
        <translation>Die übliche für ihre Länge</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>&amp;Quantity on each</source>
        <translation>&amp;Menge je Straße</translation>
    </message>
    <message>
        <source>&amp;Sides</source>
        <translation>&amp;Seiten</translation>
    </message>
    <message>
        <source>Both in one pass</source>
        <translation>Beide in einer Fahrt</translation>
    </message>
    <message>
        <source>A pass for each side</source>
        <translation>Eine Fahrt je Seite</translation>
    </message>
    <message>
        <source>&amp;Direction</source>
        <translation>&amp;Richtung</translation>
    </message>
    <message>
        <source>&amp;Traffic</source>
        <translation>&amp;Verkehr</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>Two-way</source>
        <translation>Beide Richtungen</translation>
    </message>
    <message>
        <source>One-way, as in the source</source>
        <translation>Einbahn, wie in der Quelle</translation>
    </message>
    <message>
        <source>One-way, against the source</source>
        <translation>Einbahn, entgegen der Quelle</translation>
    </message>
    <message>
        <source>One-way, eastwards</source>
        <translation>Einbahn, nach Osten</translation>
    </message>
    <message>
        <source>One-way, northwards</source>
        <translation>Einbahn, nach Norden</translation>
    </message>
    <message>
        <source>One-way, westwards</source>
        <translation>Einbahn, nach Westen</translation>
    </message>
    <message>
        <source>One-way, southwards</source>
        <translation>Einbahn, nach Süden</translation>
    </message>
    <message>
        <source>One-way, towards node %1</source>
        <translation>Einbahn, zu Knoten %1</translation>
    </message>
    <message>
        <source>As signed</source>
        <translation>Wie ausgeschildert</translation>
    </message>
    <message>
        <source>Open, whatever is signed</source>
        <translation>Offen, trotz Beschilderung</translation>
    </message>
    <message>
        <source>Only the right, as in the source</source>
        <translation>Nur rechts, in Richtung der Quelle</translation>
    </message>
    <message>
        <source>Only the left, as in the source</source>
        <translation>Nur links, in Richtung der Quelle</translation>
    </message>
    <message>
        <source>Only the right, towards node %1</source>
        <translation>Nur rechts, zu Knoten %1</translation>
    </message>
    <message>
        <source>Only the left, towards node %1</source>
        <translation>Nur links, zu Knoten %1</translation>
    </message>
    <message>
        <source>Only the south side</source>
        <translation>Nur die Südseite</translation>
    </message>
    <message>
        <source>Only the east side</source>
        <translation>Nur die Ostseite</translation>
    </message>
    <message>
        <source>Only the north side</source>
        <translation>Nur die Nordseite</translation>
    </message>
    <message>
        <source>Only the west side</source>
        <translation>Nur die Westseite</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Beliebig</translation>
    </message>
    <message>
        <source>&amp;Visits a week</source>
        <translation>&amp;Besuche je Woche</translation>
    </message>
    <message>
        <source>&amp;Fixed day</source>
        <translation>&amp;Fester Tag</translation>
    </message>
</context>
<context>
    <name>scarp::StreetModel</name>
    <message>
        <source>Street</source>
        <translation>Straße</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Served</source>
        <translation>Bedient</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>Trip</source>
        <translation>Tour</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>Fahrzeug</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Double-click to change it</source>
        <translation>Zum Ändern doppelklicken</translation>
    </message>
    <message>
        <source>Id %1</source>
        <translation>Kennung %1</translation>
    </message>
    <message>
        <source>“%1” is no quantity, so the street is as it was.</source>
        <translation>„%1“ ist keine Menge, daher bleibt die Straße, wie sie war.</translation>
    </message>
</context>
<context>
    <name>scarp::StreetTable</name>
    <message>
        <source>Streets</source>
        <translation>Straßen</translation>
    </message>
    <message>
        <source>Filter by name, kind or day</source>
        <translation>Nach Name, Art oder Tag filtern</translation>
    </message>
    <message numerus="yes">
        <source>%n street(s)</source>
        <translation>
            <numerusform>%n Straße</numerusform>
            <numerusform>%n Straßen</numerusform>
        </translation>
    </message>
    <message>
        <source>Streets cannot be changed while Scarp is busy.</source>
        <translation>Straßen lassen sich nicht ändern, während Scarp arbeitet.</translation>
    </message>
    <message>
        <source>Edit streets</source>
        <translation>Straßen bearbeiten</translation>
    </message>
</context>
<context>
    <name>scarp::SweepChart</name>
    <message>
        <source>A sweep makes a dozen plans, from tight to very cautious, and shows what each step in safety costs.</source>
        <translation>Die Abwägung erzeugt ein Dutzend Pläne, von knapp bis sehr vorsichtig, und zeigt, was jeder Schritt zu mehr Sicherheit kostet.</translation>
    </message>
    <message>
        <source>The plans of the sweep as points</source>
        <translation>Die Pläne der Abwägung als Punkte</translation>
    </message>
    <message>
        <source>Click to open “%1”.</source>
        <translation>Klicken, um „%1“ zu öffnen.</translation>
    </message>
</context>
<context>
    <name>scarp::TicketForm</name>
    <message>
        <source>These are container sites, not rounds</source>
        <translation>Das sind Containerstandorte, keine Reviere</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Erkennen</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>None: all are one round</source>
        <translation>Keine: alles ist ein Revier</translation>
    </message>
</context>
<context>
    <name>scarp::TimeBox</name>
    <message>
        <source> h</source>
        <translation> h</translation>
    </message>
    <message>
        <source> min</source>
        <translation> min</translation>
    </message>
</context>
<context>
    <name>scarp::TimelineView</name>
    <message>
        <source>Timeline of the vehicles&apos; days</source>
        <translation>Zeitleiste der Tage der Fahrzeuge</translation>
    </message>
    <message>
        <source>Each vehicle&apos;s day appears here after a run.</source>
        <translation>Der Tag jedes Fahrzeugs erscheint hier nach einem Lauf.</translation>
    </message>
</context>
<context>
    <name>scarp::TripModel</name>
    <message>
        <source>Trip</source>
        <translation>Tour</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Ladung</translation>
    </message>
    <message>
        <source>Vehicle %1</source>
        <translation>Fahrzeug %1</translation>
    </message>
    <message>
        <source>Trip %1</source>
        <translation>Tour %1</translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>Punkt %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Its day is planned to take %1. It works overtime on %2 of simulated days.</source>
        <translation>Für seinen Tag sind %1 geplant. Es macht an %2 der simulierten Tage Überstunden.</translation>
    </message>
    <message>
        <source>Expected load %1 of %2. It fills up early on %3 of simulated days (p; %4 by the formula).</source>
        <translation>Erwartete Ladung %1 von %2. Das Fahrzeug ist an %3 der simulierten Tage vorzeitig voll (p; %4 laut Formel).</translation>
    </message>
    <message>
        <source>Pieces of its area: %1.</source>
        <translation>Stücke seines Gebiets: %1.</translation>
    </message>
    <message>
        <source>Fills up</source>
        <translation>Voll</translation>
    </message>
    <message>
        <source>The share of days on which the vehicle fills up early on this trip</source>
        <translation>Der Anteil der Tage, an denen das Fahrzeug auf dieser Tour zu früh voll ist</translation>
    </message>
    <message>
        <source>overtime %1</source>
        <translation>Überstunden %1</translation>
    </message>
    <message>
        <source>Locked: a search leaves it as it is.</source>
        <translation>Gesperrt: Eine Suche lässt sie, wie sie ist.</translation>
    </message>
</context>
<context>
    <name>scarp::TripTree</name>
    <message>
        <source>Trips</source>
        <translation>Touren</translation>
    </message>
</context>
<context>
    <name>scarp::WebTiles</name>
    <message>
        <source>The address must start with https:// or http://, and hold {z}, {x} and {y}.</source>
        <translation>Die Adresse muss mit https:// oder http:// beginnen und {z}, {x} und {y} enthalten.</translation>
    </message>
    <message>
        <source>Give the credit that the tiles&apos; owner asks for.</source>
        <translation>Geben Sie die Quellenangabe an, die der Anbieter der Kacheln verlangt.</translation>
    </message>
    <message>
        <source>%1 did not answer.</source>
        <translation>%1 hat nicht geantwortet.</translation>
    </message>
    <message>
        <source>%1 refused, with status %2.</source>
        <translation>%1 hat mit Status %2 abgelehnt.</translation>
    </message>
    <message>
        <source>%1 sent something that is no map tile.</source>
        <translation>%1 hat etwas gesendet, das keine Kartenkachel ist.</translation>
    </message>
</context>
</TS>
