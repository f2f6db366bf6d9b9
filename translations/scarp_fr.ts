<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr">
<context>
    <name>CompactRows</name>
    <message>
        <source>Times are when a step is planned to end.</source>
        <translation>Les heures sont celles de la fin prévue de chaque étape.</translation>
    </message>
    <message>
        <source>Times are hours and minutes since the day began.</source>
        <translation>Les temps sont en heures et minutes depuis le début de la journée.</translation>
    </message>
    <message>
        <source>left side</source>
        <translation>côté gauche</translation>
    </message>
    <message>
        <source>right side</source>
        <translation>côté droit</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 jusqu’à %2</translation>
    </message>
    <message>
        <source>to %1</source>
        <translation>jusqu’à %1</translation>
    </message>
    <message>
        <source>Drive %1 by %2</source>
        <translation>Rouler %1 par %2</translation>
    </message>
    <message>
        <source>%1, and back</source>
        <translation>%1, et retour</translation>
    </message>
    <message>
        <source>Serve the streets in bold. ↑ ahead, ↖ ↗ bear, ← → turn, ↙ ↘ sharp turn, ↶ U-turn, ○ roundabout, » by main roads. (2nd) is the second junction of that name.</source>
        <translation>Traitez les rues en gras. ↑ tout droit, ↖ ↗ obliquer, ← → tourner, ↙ ↘ virage serré, ↶ demi-tour, ○ rond-point, » par les grands axes. (2e) est le deuxième carrefour de ce nom.</translation>
    </message>
</context>
<context>
    <name>CompactSheet</name>
    <message>
        <source>Start: %1</source>
        <translation>Début&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>ComparisonPage</name>
    <message>
        <source>&amp;Mark streets that changed trip</source>
        <translation>&amp;Marquer les rues qui ont changé de tournée</translation>
    </message>
    <message>
        <source>Plans compared</source>
        <translation>Plans comparés</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Chiffres</translation>
    </message>
    <message>
        <source>Stress test</source>
        <translation>Test de résistance</translation>
    </message>
    <message>
        <source>In words</source>
        <translation>En mots</translation>
    </message>
    <message>
        <source>Plans to &amp;compare</source>
        <translation>Plans à &amp;comparer</translation>
    </message>
    <message>
        <source>&amp;Against</source>
        <translation>Face &amp;à</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Show this plan on the large map, with its trips</source>
        <translation>Afficher ce plan sur la grande carte, avec ses tournées</translation>
    </message>
    <message>
        <source>Simulating the plans on the same days…</source>
        <translation>Simulation des plans sur les mêmes jours…</translation>
    </message>
    <message>
        <source>Map of %1</source>
        <translation>Carte de %1</translation>
    </message>
    <message>
        <source>Histogram of %1</source>
        <translation>Histogramme de %1</translation>
    </message>
    <message>
        <source>All plans face the same days. Red on a map is where a vehicle often fills up early, and its extra move. Blue bars are days with none, orange with one, and the others with more.</source>
        <translation>Tous les plans affrontent les mêmes jours. En rouge&#xa0;: où un véhicule est souvent plein trop tôt, et son retour imprévu. Barres bleues&#xa0;: jours sans&#xa0;; orange&#xa0;: un seul&#xa0;; les autres&#xa0;: plusieurs.</translation>
    </message>
    <message>
        <source>The maps are schematics.</source>
        <translation>Les cartes sont des schémas.</translation>
    </message>
</context>
<context>
    <name>ConvergenceChart</name>
    <message>
        <source>Seconds</source>
        <translation>Secondes</translation>
    </message>
    <message>
        <source>Progress of the search</source>
        <translation>Avancement de la recherche</translation>
    </message>
    <message>
        <source>Better than at first, %</source>
        <translation>Gain sur le premier plan, %</translation>
    </message>
    <message>
        <source>Best plan</source>
        <translation>Meilleur plan</translation>
    </message>
</context>
<context>
    <name>Cues</name>
    <message>
        <source>Serve %1</source>
        <translation>Traiter %1</translation>
    </message>
    <message>
        <source>Serve %1 (%2)</source>
        <translation>Traiter %1 (%2)</translation>
    </message>
    <message>
        <source>As far as: %1</source>
        <translation>Jusqu’à&#xa0;: %1</translation>
    </message>
    <message>
        <source>REFILL at: %1</source>
        <translation>RECHARGER à&#xa0;: %1</translation>
    </message>
    <message>
        <source>UNLOAD at: %1</source>
        <translation>VIDER à&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>Decision</name>
    <message>
        <source>Recommended: %1</source>
        <translation>Recommandé&#xa0;: %1</translation>
    </message>
    <message>
        <source>No plan can be recommended</source>
        <translation>Aucun plan ne peut être recommandé</translation>
    </message>
    <message>
        <source>It alone serves every street and keeps every rule.</source>
        <translation>Lui seul traite toutes les rues et respecte toutes les règles.</translation>
    </message>
    <message>
        <source>It runs late least often.</source>
        <translation>C’est lui qui finit le moins souvent en retard.</translation>
    </message>
    <message>
        <source>Of the plans that were not set aside, it needs the fewest vehicles.</source>
        <translation>Parmi les plans non écartés, il demande le moins de véhicules.</translation>
    </message>
    <message>
        <source>It needs the fewest vehicles.</source>
        <translation>Il demande le moins de véhicules.</translation>
    </message>
    <message>
        <source>No plan that keeps time needs fewer vehicles, and of those with as few it costs least.</source>
        <translation>Aucun plan ponctuel ne demande moins de véhicules et, à nombre égal, il coûte le moins.</translation>
    </message>
    <message>
        <source>Of the plans that were not set aside, it costs least once extra moves are counted.</source>
        <translation>Parmi les plans non écartés, il coûte le moins, retours imprévus compris.</translation>
    </message>
    <message>
        <source>It costs least once extra moves are counted.</source>
        <translation>Il coûte le moins, retours imprévus compris.</translation>
    </message>
    <message>
        <source>It costs the same as “%1”.</source>
        <translation>Il coûte autant que «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>%1 a year</source>
        <translation>%1 par an</translation>
    </message>
    <message>
        <source>%1 a week</source>
        <translation>%1 par semaine</translation>
    </message>
    <message>
        <source>%1 a day</source>
        <translation>%1 par jour</translation>
    </message>
    <message>
        <source>Against “%1” it saves %2.</source>
        <translation>Par rapport à «&#xa0;%1&#xa0;», il économise %2.</translation>
    </message>
    <message>
        <source>Against “%1” it costs a further %2.</source>
        <translation>Par rapport à «&#xa0;%1&#xa0;», il coûte %2 de plus.</translation>
    </message>
    <message>
        <source>%1: %2 in both.</source>
        <translation>%1&#xa0;: %2 pour les deux.</translation>
    </message>
    <message>
        <source>Vehicles</source>
        <translation>Véhicules</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>« %1 »</translation>
    </message>
    <message>
        <source>“%1” (on %2 of days)</source>
        <translation>«&#xa0;%1&#xa0;» (%2 des jours)</translation>
    </message>
    <message>
        <source>Even so, one of its crews runs late on %1 of days. Try a limit on overtime, or more vehicles.</source>
        <translation>Une de ses équipes finit pourtant en retard %1 des jours. Essayez une limite d’heures supplémentaires, ou plus de véhicules.</translation>
    </message>
    <message>
        <source>Set aside, since a crew runs late too often: %1.</source>
        <translation>Écarté, car une équipe finit trop souvent en retard&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Set aside, for leaving streets out or breaking a rule: %1.</source>
        <translation>Écarté, car des rues manquent ou une règle est enfreinte&#xa0;: %1.</translation>
    </message>
    <message>
        <source>On the busiest day</source>
        <translation>Le jour le plus chargé</translation>
    </message>
    <message>
        <source>Extra moves a week</source>
        <translation>Retours imprévus par semaine</translation>
    </message>
    <message>
        <source>Extra moves a day</source>
        <translation>Retours imprévus par jour</translation>
    </message>
    <message>
        <source>On average</source>
        <translation>En moyenne</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>It costs at most 0.5% more than the cheapest, which has extra moves more often.</source>
        <translation>Il coûte au plus 0,5&#xa0;% de plus que le moins cher, qui a plus souvent des retours imprévus.</translation>
    </message>
    <message>
        <source>%1: %2, down from %3.</source>
        <translation>%1&#xa0;: %2, en baisse depuis %3.</translation>
    </message>
    <message>
        <source>%1: %2, up from %3.</source>
        <translation>%1&#xa0;: %2, en hausse depuis %3.</translation>
    </message>
</context>
<context>
    <name>Directions</name>
    <message>
        <source>○ Go round</source>
        <translation>○ Rond-point</translation>
    </message>
    <message>
        <source>↑ Ahead</source>
        <translation>↑ Tout droit</translation>
    </message>
    <message>
        <source>↖ Bear left</source>
        <translation>↖ Lég. gauche</translation>
    </message>
    <message>
        <source>← Left</source>
        <translation>← Gauche</translation>
    </message>
    <message>
        <source>↙ Sharp left</source>
        <translation>↙ Très à gauche</translation>
    </message>
    <message>
        <source>↗ Bear right</source>
        <translation>↗ Lég. droite</translation>
    </message>
    <message>
        <source>→ Right</source>
        <translation>→ Droite</translation>
    </message>
    <message>
        <source>↘ Sharp right</source>
        <translation>↘ Très à droite</translation>
    </message>
    <message>
        <source>↶ U-turn</source>
        <translation>↶ Demi-tour</translation>
    </message>
    <message>
        <source>both</source>
        <translation>deux</translation>
    </message>
    <message>
        <source>right</source>
        <translation>droit</translation>
    </message>
    <message>
        <source>left</source>
        <translation>gauche</translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>Point %1</translation>
    </message>
    <message>
        <source>Via %1</source>
        <translation>Par %1</translation>
    </message>
    <message>
        <source>Head E</source>
        <translation>Cap E</translation>
    </message>
    <message>
        <source>Head NE</source>
        <translation>Cap NE</translation>
    </message>
    <message>
        <source>Head N</source>
        <translation>Cap N</translation>
    </message>
    <message>
        <source>Head NW</source>
        <translation>Cap NO</translation>
    </message>
    <message>
        <source>Head W</source>
        <translation>Cap O</translation>
    </message>
    <message>
        <source>Head SW</source>
        <translation>Cap SO</translation>
    </message>
    <message>
        <source>Head S</source>
        <translation>Cap S</translation>
    </message>
    <message>
        <source>Head SE</source>
        <translation>Cap SE</translation>
    </message>
    <message>
        <source>%1 (left fork)</source>
        <translation>%1 (branche de gauche)</translation>
    </message>
    <message>
        <source>%1 (middle fork)</source>
        <translation>%1 (branche du milieu)</translation>
    </message>
    <message>
        <source>%1 (right fork)</source>
        <translation>%1 (branche de droite)</translation>
    </message>
    <message>
        <source>%1 (%2th)</source>
        <extracomment>The second, third or later place of that name along a street, as in &quot;Mill Lane (2nd)&quot;. %2 is the number.</extracomment>
        <translation>%1 (%2e)</translation>
    </message>
    <message>
        <source>%1 (%2st)</source>
        <translation>%1 (%2e)</translation>
    </message>
    <message>
        <source>%1 (%2nd)</source>
        <translation>%1 (%2e)</translation>
    </message>
    <message>
        <source>%1 (%2rd)</source>
        <translation>%1 (%2e)</translation>
    </message>
    <message>
        <source>Exit %1</source>
        <translation>Sortie %1</translation>
    </message>
</context>
<context>
    <name>DriverSheet</name>
    <message>
        <source>Map %1</source>
        <translation>Carte %1</translation>
    </message>
    <message>
        <source>Go on with step %1, %2.</source>
        <translation>Reprenez à l’étape %1, %2.</translation>
    </message>
    <message>
        <source>◆ The way to refill and back, after step %1</source>
        <translation>◆ Aller-retour de rechargement, après l’étape %1</translation>
    </message>
    <message>
        <source>◆ The way to unload and back, after step %1</source>
        <translation>◆ Aller-retour de vidage, après l’étape %1</translation>
    </message>
    <message>
        <source>It adds %1.</source>
        <translation>Cela ajoute %1.</translation>
    </message>
    <message>
        <source>If it happens elsewhere, note the step, and come back to it.</source>
        <translation>Si cela arrive ailleurs, notez l’étape et revenez-y.</translation>
    </message>
    <message>
        <source>It saves %1.</source>
        <translation>Cela économise %1.</translation>
    </message>
    <message>
        <source>Go on with trip %1 at step %2, %3.</source>
        <translation>Reprenez la tournée %1 à l’étape %2, %3.</translation>
    </message>
    <message>
        <source>◉ Way %1, straight on to the next trip, after step %2</source>
        <translation>◉ Itinéraire %1, directement vers la tournée suivante, après l’étape %2</translation>
    </message>
    <message>
        <source>◉ Way %1, to refill and back, after step %2</source>
        <translation>◉ Itinéraire %1, pour recharger et revenir, après l’étape %2</translation>
    </message>
    <message>
        <source>◉ Way %1, to unload and back, after step %2</source>
        <translation>◉ Itinéraire %1, pour vider et revenir, après l’étape %2</translation>
    </message>
</context>
<context>
    <name>FigureTables</name>
    <message>
        <source>h, the cost when no vehicle fills up early</source>
        <translation>h, le coût si aucun véhicule n’est plein trop tôt</translation>
    </message>
    <message>
        <source>Trips</source>
        <translation>Tournées</translation>
    </message>
    <message>
        <source>t, the planned trips</source>
        <translation>t, les tournées prévues</translation>
    </message>
    <message>
        <source>Days with extra move</source>
        <translation>Jours avec retour imprévu</translation>
    </message>
    <message>
        <source>σH, the standard deviation</source>
        <translation>σH, l’écart type</translation>
    </message>
    <message>
        <source>Half of all days cost no more than this</source>
        <translation>La moitié des jours ne coûtent pas plus</translation>
    </message>
    <message>
        <source>The mean cost of the worst day in 20</source>
        <translation>Le coût moyen du pire jour sur 20</translation>
    </message>
    <message>
        <source>Days with overtime</source>
        <translation>Jours avec heures sup.</translation>
    </message>
    <message>
        <source>Spread of working days</source>
        <translation>Dispersion des journées</translation>
    </message>
    <message>
        <source>The standard deviation of the vehicles&apos; planned days</source>
        <translation>L’écart type des journées prévues des véhicules</translation>
    </message>
    <message>
        <source>Overlap of areas</source>
        <translation>Chevauchement des secteurs</translation>
    </message>
    <message>
        <source>Further vehicles that serve at a junction, for each junction</source>
        <translation>Véhicules supplémentaires qui travaillent à un carrefour, par carrefour</translation>
    </message>
    <message>
        <source>Margin of the mean&apos;s difference</source>
        <translation>Marge sur l’écart moyen</translation>
    </message>
    <message>
        <source>Half the 95% confidence interval of the difference in mean cost, on the same simulated days</source>
        <translation>La moitié de l’intervalle de confiance à 95&#xa0;% de l’écart de coût moyen, sur les mêmes jours simulés</translation>
    </message>
    <message>
        <source>the same</source>
        <translation>autant</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 de plus</translation>
    </message>
    <message>
        <source>%1 less</source>
        <translation>%1 de moins</translation>
    </message>
    <message>
        <source>Against “%1”, “%2” costs %3 on paper, %4 on an average day, and %5 on a bad day (1 in 20).</source>
        <translation>Face à «&#xa0;%1&#xa0;», «&#xa0;%2&#xa0;» coûte %3 sur le papier, %4 un jour moyen et %5 un mauvais jour (1 sur 20).</translation>
    </message>
    <message>
        <source>%1. With 95% confidence, the true value lies between %2 and %3.</source>
        <translation>%1. Avec une confiance de 95&#xa0;%, la vraie valeur est entre %2 et %3.</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulé</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formule</translation>
    </message>
    <message>
        <source>Mean trips</source>
        <translation>Tournées en moyenne</translation>
    </message>
    <message>
        <source>Trip</source>
        <translation>Tournée</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>Véhicule</translation>
    </message>
    <message>
        <source>Overloaded trips: %1.</source>
        <translation>Tournées en surcharge&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Vehicles whose day is longer than the shift: %1.</source>
        <translation>Véhicules dont la journée dépasse le poste&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Outside the limit: %1.</source>
        <translation>Hors limite&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The formula only approximates this demand, and parts from the simulation. Trust the simulated figures.</source>
        <translation>La formule ne fait qu’approcher cette demande et s’écarte de la simulation. Fiez-vous aux chiffres simulés.</translation>
    </message>
    <message>
        <source>The search was stopped early, so a better plan may exist.</source>
        <translation>La recherche a été arrêtée tôt&#xa0;; un meilleur plan peut exister.</translation>
    </message>
    <message>
        <source>Unloadings chosen</source>
        <translation>Vidages choisis</translation>
    </message>
    <message>
        <source>Added by a level, on an average day</source>
        <translation>Ajoutés par un seuil, un jour moyen</translation>
    </message>
    <message>
        <source>Unloadings skipped</source>
        <translation>Vidages omis</translation>
    </message>
    <message>
        <source>Planned, but left out by a level, on an average day</source>
        <translation>Prévus, mais omis grâce à un seuil, un jour moyen</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distance</translation>
    </message>
    <message>
        <source>Of all trips, as planned</source>
        <translation>De toutes les tournées, comme prévu</translation>
    </message>
    <message>
        <source>Money a day</source>
        <translation>Dépense par jour</translation>
    </message>
    <message>
        <source>Vehicles, distance, hours and fees, as planned</source>
        <translation>Véhicules, distance, heures et redevances, comme prévu</translation>
    </message>
    <message>
        <source>Money a year</source>
        <translation>Dépense par an</translation>
    </message>
    <message>
        <source>“%1” done</source>
        <translation>« %1 » terminé</translation>
    </message>
    <message>
        <source>“%1” late</source>
        <translation>« %1 » en retard</translation>
    </message>
    <message>
        <source>The share of days on which it misses its deadline of %1, extra moves included</source>
        <translation>La part des jours où son échéance de %1 est manquée, retours imprévus compris</translation>
    </message>
    <message>
        <source>Against today&apos;s rounds</source>
        <translation>Par rapport aux circuits actuels</translation>
    </message>
    <message>
        <source>Streets that change crew</source>
        <translation>Rues qui changent d&apos;équipe</translation>
    </message>
    <message>
        <source>Households that change crew</source>
        <translation>Foyers qui changent d&apos;équipe</translation>
    </message>
    <message>
        <source>Streets that change day</source>
        <translation>Rues qui changent de jour</translation>
    </message>
    <message>
        <source>Households that change day</source>
        <translation>Foyers qui changent de jour</translation>
    </message>
    <message>
        <source>Pieces of an area</source>
        <translation>Morceaux d&apos;un secteur</translation>
    </message>
    <message>
        <source>Parts of a round&apos;s work that do not touch, on average</source>
        <translation>Les parties d&apos;un circuit qui ne se touchent pas, en moyenne</translation>
    </message>
    <message>
        <source>Weeks with extra move</source>
        <translation>Semaines avec retour imprévu</translation>
    </message>
    <message>
        <source>Streets that change crew: %1 (%2).</source>
        <translation>Rues qui changent d&apos;équipe : %1 (%2).</translation>
    </message>
    <message>
        <source>Vehicles, busiest day</source>
        <translation>Véhicules, jour le plus chargé</translation>
    </message>
    <message>
        <source>All other figures are for a whole week</source>
        <translation>Tous les autres chiffres portent sur une semaine entière</translation>
    </message>
    <message>
        <source>Note: %1.</source>
        <translation>Remarque : %1.</translation>
    </message>
    <message>
        <source>When the last street of this priority is planned to end</source>
        <translation>Fin prévue de la dernière rue de cette priorité</translation>
    </message>
    <message>
        <source>%1, median</source>
        <translation>%1, médiane</translation>
    </message>
    <message>
        <source>%1, worst 5%</source>
        <translation>%1, pires 5&#xa0;%</translation>
    </message>
    <message>
        <source>%1, as planned</source>
        <translation>%1, selon le plan</translation>
    </message>
    <message>
        <source>Change: %1 as planned, %2 on average, days with extra move from %3 to %4.</source>
        <translation>Variation&#xa0;: %1 selon le plan, %2 en moyenne, jours avec retour imprévu de %3 à %4.</translation>
    </message>
    <message>
        <source>%1, average week</source>
        <translation>%1, semaine moyenne</translation>
    </message>
    <message>
        <source>%1, average day</source>
        <translation>%1, jour moyen</translation>
    </message>
    <message>
        <source>Mean H, with extra moves</source>
        <translation>Moyenne de H, retours imprévus compris</translation>
    </message>
    <message>
        <source>%1, bad week</source>
        <translation>%1, mauvaise semaine</translation>
    </message>
    <message>
        <source>%1, bad day</source>
        <translation>%1, mauvais jour</translation>
    </message>
    <message>
        <source>%1, spread</source>
        <translation>%1, dispersion</translation>
    </message>
    <message>
        <source>The chance that any vehicle fills up early, P{T &gt; t}</source>
        <translation>La probabilité qu’un véhicule soit plein trop tôt, P{T &gt; t}</translation>
    </message>
    <message>
        <source>Weeks with overtime</source>
        <translation>Semaines avec heures sup.</translation>
    </message>
    <message>
        <source>The chance that any vehicle passes its shift</source>
        <translation>La probabilité qu’un véhicule dépasse son poste</translation>
    </message>
    <message>
        <source>The mean work of all crews, with extra moves and without breaks</source>
        <translation>Le travail moyen de toutes les équipes, avec les retours imprévus et sans les pauses</translation>
    </message>
    <message>
        <source>For %1 working days, with extra moves and overtime</source>
        <translation>Pour %1 jours de travail, retours imprévus et heures supplémentaires compris</translation>
    </message>
    <message>
        <source>Mean T, with extra moves; σT is %1</source>
        <translation>Moyenne de T, retours imprévus compris&#xa0;; σT vaut %1</translation>
    </message>
    <message>
        <source>Streets</source>
        <translation>Rues</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Charge</translation>
    </message>
    <message>
        <source>Fills up</source>
        <translation>Plein</translation>
    </message>
    <message>
        <source>Takes</source>
        <translation>Dure</translation>
    </message>
    <message>
        <source>The network has changed since this plan was made. The figures are for the network as it is now.</source>
        <translation>Le réseau a changé depuis la création de ce plan. Les chiffres valent pour le réseau actuel.</translation>
    </message>
    <message>
        <source>Streets in no trip: %1.</source>
        <translation>Rues hors de toute tournée&#xa0;: %1.</translation>
    </message>
    <message>
        <source>It is passed only 1 time in 20. Rarer days than that can still lift the average above it</source>
        <translation>Ce niveau n’est dépassé qu’une fois sur 20. Des jours plus rares peuvent pourtant porter la moyenne au-dessus</translation>
    </message>
    <message>
        <source>Crew hours a week</source>
        <translation>Heures d’équipe par semaine</translation>
    </message>
    <message>
        <source>Crew hours a day</source>
        <translation>Heures d’équipe par jour</translation>
    </message>
</context>
<context>
    <name>GpxWriter</name>
    <message>
        <source>Depot</source>
        <translation>Dépôt</translation>
    </message>
    <message>
        <source>Refill site</source>
        <translation>Site de rechargement</translation>
    </message>
    <message>
        <source>Unloading site</source>
        <translation>Site de vidage</translation>
    </message>
    <message>
        <source>Vehicle %1, trip %2</source>
        <translation>Véhicule %1, tournée %2</translation>
    </message>
    <message>
        <source>Trip %1</source>
        <translation>Tournée %1</translation>
    </message>
    <message>
        <source>Vehicle %1</source>
        <translation>Véhicule %1</translation>
    </message>
    <message>
        <source>End of the day</source>
        <translation>Fin de la journée</translation>
    </message>
</context>
<context>
    <name>Histogram</name>
    <message>
        <source>3 or more</source>
        <translation>3 ou plus</translation>
    </message>
    <message>
        <source>%1 of a day; bar height is the share of days</source>
        <translation>%1 d’une journée&#xa0;; hauteur&#xa0;: part des jours</translation>
    </message>
    <message>
        <source>Planned %1</source>
        <translation>Prévu %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>None, but an unloading was:</source>
        <translation>Aucun, mais un vidage a été&#xa0;:</translation>
    </message>
    <message>
        <source>chosen</source>
        <translation>choisi</translation>
    </message>
    <message>
        <source>skipped</source>
        <translation>omis</translation>
    </message>
    <message>
        <source>Unloadings on such a day: %1 chosen, %2 skipped</source>
        <translation>Vidages un tel jour&#xa0;: %1 choisis, %2 omis</translation>
    </message>
    <message>
        <source>%1 of a week; bar height is the share of weeks</source>
        <translation>%1 d’une semaine&#xa0;; la hauteur est la part des semaines</translation>
    </message>
    <message>
        <source>Average %1</source>
        <translation>Moyenne %1</translation>
    </message>
    <message>
        <source>1 in 20 over %1</source>
        <translation>1 sur 20 dépasse %1</translation>
    </message>
    <message>
        <source>Extra moves:</source>
        <translation>Retours imprévus&#xa0;:</translation>
    </message>
    <message>
        <source>From %1 to under %2</source>
        <translation>De %1 à moins de %2</translation>
    </message>
    <message numerus="yes">
        <source>Extra moves: %1, on %n day(s)</source>
        <translation>
            <numerusform>Retours imprévus&#xa0;: %1, sur %n jour</numerusform>
            <numerusform>Retours imprévus&#xa0;: %1, sur %n jours</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Junctions</name>
    <message>
        <source>Dead end</source>
        <translation>Fond d’impasse</translation>
    </message>
    <message>
        <source>Node %1</source>
        <translation>Nœud %1</translation>
    </message>
    <message>
        <source>Roundabout</source>
        <translation>Rond-point</translation>
    </message>
    <message>
        <source>Unnamed road</source>
        <translation>Voie sans nom</translation>
    </message>
    <message>
        <source>Junction</source>
        <translation>Carrefour</translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>Point %1</translation>
    </message>
    <message>
        <source>Mid-street</source>
        <translation>En cours de rue</translation>
    </message>
    <message>
        <source>Edge of the map</source>
        <translation>Bord de la carte</translation>
    </message>
</context>
<context>
    <name>LearnCommand</name>
    <message>
        <source>Tickets and saved models</source>
        <translation>Tickets et modèles enregistrés</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Choose the tickets</source>
        <translation>Choisir les tickets</translation>
    </message>
    <message>
        <source>Save the model</source>
        <translation>Enregistrer le modèle</translation>
    </message>
    <message>
        <source>model</source>
        <translation>modèle</translation>
    </message>
    <message>
        <source>Demand model</source>
        <translation>Modèle de demande</translation>
    </message>
</context>
<context>
    <name>LevelWording</name>
    <message>
        <source>After point %1</source>
        <translation>Après le point %1</translation>
    </message>
    <message>
        <source>At the end of %1</source>
        <translation>Au bout de %1</translation>
    </message>
    <message>
        <source>%1: go and refill.</source>
        <translation>%1&#xa0;: allez recharger.</translation>
    </message>
    <message>
        <source>%1: go and tip.</source>
        <translation>%1&#xa0;: allez vider.</translation>
    </message>
    <message>
        <source>%1: carry on, unless the load has run out.</source>
        <translation>%1&#xa0;: continuez, sauf si le chargement est épuisé.</translation>
    </message>
    <message>
        <source>%1: carry on, unless the vehicle is full.</source>
        <translation>%1&#xa0;: continuez, sauf si le véhicule est plein.</translation>
    </message>
    <message>
        <source>%1: under %2 (%3) left, go and refill; otherwise carry on.</source>
        <translation>%1&#xa0;: s’il reste moins de %2 (%3), allez recharger&#xa0;; sinon continuez.</translation>
    </message>
    <message>
        <source>%1: over %2 (%3), go and tip; otherwise carry on.</source>
        <translation>%1&#xa0;: au-delà de %2 (%3), allez vider&#xa0;; sinon continuez.</translation>
    </message>
    <message>
        <source>Refill</source>
        <translation>Recharger</translation>
    </message>
    <message>
        <source>Tip</source>
        <translation>Vider</translation>
    </message>
    <message>
        <source>Carry on</source>
        <translation>Continuer</translation>
    </message>
    <message>
        <source>Refill under %1</source>
        <translation>Recharger sous %1</translation>
    </message>
    <message>
        <source>Tip over %1</source>
        <translation>Vider au-delà de %1</translation>
    </message>
    <message>
        <source>Finding levels for tipping by load…</source>
        <translation>Recherche des seuils de vidage selon la charge…</translation>
    </message>
    <message>
        <source>No level would help this plan, so crews unload as planned.</source>
        <translation>Aucun seuil n’aiderait ce plan&#xa0;: les équipes vident comme prévu.</translation>
    </message>
    <message>
        <source>That saves %1 on an average day.</source>
        <translation>Cela économise %1 un jour moyen.</translation>
    </message>
    <message>
        <source>That costs %1 more on an average day.</source>
        <translation>Cela coûte %1 de plus un jour moyen.</translation>
    </message>
    <message numerus="yes">
        <source>Crews unload by load, at %n checkpoint(s).</source>
        <translation>
            <numerusform>Les équipes vident selon la charge, à %n point de contrôle.</numerusform>
            <numerusform>Les équipes vident selon la charge, à %n points de contrôle.</numerusform>
        </translation>
    </message>
    <message>
        <source>Only the simulated figures include the levels.</source>
        <translation>Seuls les chiffres simulés tiennent compte des seuils.</translation>
    </message>
</context>
<context>
    <name>ManualSearch</name>
    <message>
        <source>No page has these words. The manual is in English.</source>
        <translation>Aucune page ne contient ces mots. Le manuel est en anglais.</translation>
    </message>
</context>
<context>
    <name>MapFurniture</name>
    <message>
        <source>Schematic: laid out from road distances, not a true map</source>
        <translation>Schéma&#xa0;: tracé d’après les distances routières, pas une vraie carte</translation>
    </message>
    <message>
        <source>No scale: the coordinates have no known unit</source>
        <translation>Sans échelle&#xa0;: l’unité des coordonnées est inconnue</translation>
    </message>
    <message>
        <source>%1 · A fictional town</source>
        <translation>%1 · Ville fictive</translation>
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
        <translation>&amp;Fond de carte</translation>
    </message>
    <message>
        <source>Checkpoint</source>
        <translation>Point de contrôle</translation>
    </message>
    <message>
        <source>Chosen unloading</source>
        <translation>Vidage choisi</translation>
    </message>
    <message>
        <source>Skipped unloading</source>
        <translation>Vidage omis</translation>
    </message>
    <message>
        <source>Chose to unload</source>
        <translation>Vidage choisi</translation>
    </message>
    <message>
        <source>Carried on</source>
        <translation>A continué</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Fermée</translation>
    </message>
    <message>
        <source>Extra move</source>
        <translation>Retour imprévu</translation>
    </message>
    <message>
        <source>Runs out</source>
        <translation>Vide</translation>
    </message>
    <message>
        <source>Fills up</source>
        <translation>Plein</translation>
    </message>
    <message>
        <source>Trip %1</source>
        <translation>Tournée %1</translation>
    </message>
    <message>
        <source>Trip %1: %2</source>
        <translation>Tournée %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>In no trip</source>
        <translation>Hors tournée</translation>
    </message>
    <message>
        <source>Street &amp;names</source>
        <translation>&amp;Noms des rues</translation>
    </message>
    <message>
        <source>&amp;Points</source>
        <translation>&amp;Points</translation>
    </message>
    <message>
        <source>Cut, split or closed</source>
        <translation>Coupée, divisée ou fermée</translation>
    </message>
    <message>
        <source>Serving</source>
        <translation>Traitement</translation>
    </message>
    <message>
        <source>To be served</source>
        <translation>À traiter</translation>
    </message>
    <message>
        <source>Only driven</source>
        <translation>Simple passage</translation>
    </message>
    <message>
        <source>Travelling</source>
        <translation>Haut-le-pied</translation>
    </message>
    <message>
        <source>&amp;Travel lines</source>
        <translation>&amp;Haut-le-pied</translation>
    </message>
    <message>
        <source>Point not placed</source>
        <translation>Point non placé</translation>
    </message>
    <message>
        <source>Cannot be served</source>
        <translation>Impossible à traiter</translation>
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
        <translation>%1 + k·moy. T</translation>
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
        <translation>%1, chaque p ≤ ε</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>mean H</source>
        <translation>moy. H</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 plus k times the spread of cost</source>
        <translation>%1 plus k fois la dispersion du coût</translation>
    </message>
    <message>
        <source>%1 plus k for each trip, extra ones included</source>
        <translation>%1 plus k par tournée, imprévues comprises</translation>
    </message>
    <message>
        <source>%1 plus k times the spread of the number of trips</source>
        <translation>%1 plus k fois la dispersion du nombre de tournées</translation>
    </message>
    <message>
        <source>The lowest %1.</source>
        <translation>Le plus bas %1.</translation>
    </message>
    <message>
        <source>The lowest %1, with the chance of more than m extra moves within the limit.</source>
        <translation>Le plus bas %1, avec une probabilité de plus de m retours imprévus dans la limite.</translation>
    </message>
    <message>
        <source>The lowest %1, with the spread of cost within the limit.</source>
        <translation>Le plus bas %1, avec une dispersion du coût dans la limite.</translation>
    </message>
    <message>
        <source>The lowest %1, with the spread of the number of trips within the limit.</source>
        <translation>Le plus bas %1, avec une dispersion du nombre de tournées dans la limite.</translation>
    </message>
    <message>
        <source>planned cost</source>
        <translation>coût prévu</translation>
    </message>
    <message>
        <source>mean cost</source>
        <translation>coût moyen</translation>
    </message>
    <message>
        <source>The lowest %1, with the chance of any extra move within the limit.</source>
        <translation>Le plus bas %1, avec une probabilité de retour imprévu dans la limite.</translation>
    </message>
    <message>
        <source>The lowest %1, with each trip&apos;s chance of filling up within the limit.</source>
        <translation>Le plus faible %1, la probabilité que chaque tournée soit pleine trop tôt restant dans la limite.</translation>
    </message>
</context>
<context>
    <name>PageWriter</name>
    <message>
        <source>Page %1</source>
        <translation>Page %1</translation>
    </message>
    <message>
        <source>This page is empty, so that each trip has a leaf of its own.</source>
        <translation>Cette page est vide, pour que chaque tournée ait sa propre feuille.</translation>
    </message>
</context>
<context>
    <name>Panel</name>
    <message>
        <source>Comparison</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>&amp;Comparison</source>
        <translation>&amp;Comparaison</translation>
    </message>
    <message>
        <source>Click a bar to see such a day on all maps. Scroll to zoom them, and drag to pan.</source>
        <translation>Cliquez sur une barre pour voir un tel jour sur toutes les cartes. La molette zoome, glisser déplace.</translation>
    </message>
    <message>
        <source>Simulated days</source>
        <translation>Jours simulés</translation>
    </message>
    <message>
        <source>Notes (%1)</source>
        <translation>Notes (%1)</translation>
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
        <translation>Recherche</translation>
    </message>
    <message>
        <source>Streets</source>
        <translation>Rues</translation>
    </message>
    <message>
        <source>Stress test</source>
        <translation>Test de résistance</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Série de plans</translation>
    </message>
    <message>
        <source>&amp;Sweep</source>
        <translation>&amp;Série de plans</translation>
    </message>
    <message>
        <source>Click a point, or double-click a row, to open its plan.</source>
        <translation>Cliquez sur un point, ou double-cliquez sur une ligne, pour ouvrir son plan.</translation>
    </message>
    <message>
        <source>Working days</source>
        <translation>Journées</translation>
    </message>
</context>
<context>
    <name>PlanEditor</name>
    <message>
        <source>Start a plan by hand</source>
        <translation>Commencer un plan à la main</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>À la main</translation>
    </message>
    <message>
        <source>Move streets</source>
        <translation>Déplacer des rues</translation>
    </message>
    <message>
        <source>Give to another vehicle</source>
        <translation>Confier à un autre véhicule</translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation>Réordonner</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Inverser</translation>
    </message>
    <message>
        <source>Serve the other way</source>
        <translation>Traiter dans l’autre sens</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Scinder</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Fusionner</translation>
    </message>
    <message>
        <source>Lock or unlock</source>
        <translation>Verrouiller ou déverrouiller</translation>
    </message>
    <message>
        <source>Change the type of vehicle</source>
        <translation>Changer le type de véhicule</translation>
    </message>
    <message>
        <source>Move to another day</source>
        <translation>Déplacer vers un autre jour</translation>
    </message>
</context>
<context>
    <name>Preferences</name>
    <message>
        <source>Preferences</source>
        <translation>Préférences</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Comme le système</translation>
    </message>
    <message>
        <source>It applies from the next start. French and German are model-translated.</source>
        <translation>Elle s’applique au prochain démarrage. Le français et l’allemand ont été traduits par un modèle de langage.</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Couleurs</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claires</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Sombres</translation>
    </message>
    <message>
        <source>&amp;Paper</source>
        <translation>&amp;Papier</translation>
    </message>
    <message>
        <source>&amp;Units on sheets</source>
        <translation>&amp;Unités des feuilles</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Métriques</translation>
    </message>
    <message>
        <source>Imperial</source>
        <translation>Impériales</translation>
    </message>
    <message>
        <source>Compact: a leaf for each trip</source>
        <translation>Compact&#xa0;: une feuille par tournée</translation>
    </message>
    <message>
        <source>Full: every turn on a map</source>
        <translation>Complet&#xa0;: chaque virage sur une carte</translation>
    </message>
    <message>
        <source>&amp;Sheets</source>
        <translation>&amp;Feuilles</translation>
    </message>
</context>
<context>
    <name>RouteMap</name>
    <message>
        <source>Serving</source>
        <translation>Traitement</translation>
    </message>
    <message>
        <source>Travelling</source>
        <translation>Haut-le-pied</translation>
    </message>
    <message>
        <source>A detail map starts</source>
        <translation>Début d’une carte de détail</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Départ</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Étape</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>Nœud</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Fermée</translation>
    </message>
</context>
<context>
    <name>SelfCheckChart</name>
    <message>
        <source>Should be passed, % of days</source>
        <translation>Dépassement attendu, % des jours</translation>
    </message>
    <message>
        <source>Check against later days</source>
        <translation>Contrôle sur les jours suivants</translation>
    </message>
    <message>
        <source>Was passed, % of days</source>
        <translation>Dépassé, % des jours</translation>
    </message>
    <message>
        <source>A perfect forecast</source>
        <translation>Prévision parfaite</translation>
    </message>
    <message>
        <source>Each round&apos;s own levels</source>
        <translation>Niveaux de chaque circuit</translation>
    </message>
    <message>
        <source>The factors, as in plans</source>
        <translation>Facteurs, comme dans les plans</translation>
    </message>
</context>
<context>
    <name>SideWays</name>
    <message>
        <source>Coming this way, the turn is: %1</source>
        <translation>En arrivant par ici, la direction est&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>StepPages</name>
    <message>
        <source>SERVE</source>
        <translation>TRAITER</translation>
    </message>
    <message>
        <source>TRAVEL</source>
        <translation>ROULER</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>N°</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Direction</translation>
    </message>
    <message>
        <source>Street</source>
        <translation>Rue</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>À</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Action</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Côté</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Long.</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coût</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>Utilisé</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Charge</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>étape %1</translation>
    </message>
    <message>
        <source>steps %1 to %2</source>
        <translation>étapes %1 à %2</translation>
    </message>
</context>
<context>
    <name>StreetTitles</name>
    <message>
        <source>Slip road</source>
        <translation>Bretelle</translation>
    </message>
    <message>
        <source>Unnamed road</source>
        <translation>Voie sans nom</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 vers %2</translation>
    </message>
    <message>
        <source>%1 off %2</source>
        <translation>%1 depuis %2</translation>
    </message>
    <message>
        <source>%1 near %2</source>
        <translation>%1 près de %2</translation>
    </message>
    <message>
        <source>Motorway</source>
        <translation>Autoroute</translation>
    </message>
    <message>
        <source>Trunk road</source>
        <translation>Voie rapide</translation>
    </message>
    <message>
        <source>Main road</source>
        <translation>Route principale</translation>
    </message>
    <message>
        <source>Secondary road</source>
        <translation>Route secondaire</translation>
    </message>
    <message>
        <source>Local through road</source>
        <translation>Voie de liaison</translation>
    </message>
    <message>
        <source>Minor road</source>
        <translation>Petite route</translation>
    </message>
    <message>
        <source>Residential street</source>
        <translation>Rue résidentielle</translation>
    </message>
    <message>
        <source>Home zone</source>
        <translation>Zone de rencontre</translation>
    </message>
    <message>
        <source>Service road</source>
        <translation>Voie de desserte</translation>
    </message>
    <message>
        <source>Pedestrian street</source>
        <translation>Rue piétonne</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Chemin carrossable</translation>
    </message>
    <message>
        <source>Bus road</source>
        <translation>Voie de bus</translation>
    </message>
    <message>
        <source>Footway</source>
        <translation>Voie piétonne</translation>
    </message>
    <message>
        <source>Cycleway</source>
        <translation>Piste cyclable</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Sentier</translation>
    </message>
    <message>
        <source>Road of unknown kind</source>
        <translation>Route de type inconnu</translation>
    </message>
    <message>
        <source>%1, slip road</source>
        <translation>%1, bretelle</translation>
    </message>
</context>
<context>
    <name>StressChart</name>
    <message>
        <source>Stress test</source>
        <translation>Test de résistance</translation>
    </message>
    <message>
        <source>What happens in a heavy week: the same simulated days, with every street lighter or heavier.</source>
        <translation>Ce qui arrive une semaine chargée&#xa0;: les mêmes jours simulés, chaque rue étant plus légère ou plus lourde.</translation>
    </message>
    <message>
        <source>Stress test of the cost</source>
        <translation>Test de résistance du coût</translation>
    </message>
    <message>
        <source>Stress test of the extra moves</source>
        <translation>Test de résistance des retours imprévus</translation>
    </message>
    <message>
        <source>Extra move, % of days</source>
        <translation>Retour imprévu, % des jours</translation>
    </message>
    <message>
        <source>%1, mean</source>
        <translation>%1, moyenne</translation>
    </message>
    <message>
        <source>Change in all quantities, %</source>
        <translation>Variation de toutes les quantités, %</translation>
    </message>
</context>
<context>
    <name>SummaryPages</name>
    <message>
        <source>Vehicles: %1.</source>
        <translation>Véhicules&#xa0;: %1.</translation>
    </message>
    <message>
        <source>the plan leaves it out</source>
        <translation>le plan l’omet</translation>
    </message>
    <message>
        <source>Not served by any trip</source>
        <translation>Traité par aucune tournée</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motif</translation>
    </message>
    <message>
        <source>%1: plans compared</source>
        <translation>%1&#xa0;: comparaison des plans</translation>
    </message>
    <message>
        <source>All plans face the same days. The best value in each row is bold, and differences from %1 are in brackets.</source>
        <translation>Tous les plans affrontent les mêmes jours. La meilleure valeur de chaque ligne est en gras, et les écarts avec %1 sont entre parenthèses.</translation>
    </message>
    <message numerus="yes">
        <source>%n trip(s), %1 as planned.</source>
        <translation>
            <numerusform>%n tournée, %1 selon le plan.</numerusform>
            <numerusform>%n tournées, %1 selon le plan.</numerusform>
        </translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>Point %1</translation>
    </message>
    <message>
        <source>Streets, or parts of them</source>
        <translation>Rues, ou parties de rues</translation>
    </message>
    <message>
        <source>%1: which plan to take</source>
        <translation>%1&#xa0;: quel plan choisir</translation>
    </message>
    <message>
        <source>“Tight” fills vehicles to the brim.</source>
        <translation>«&#xa0;Serré&#xa0;» remplit les véhicules à ras bord.</translation>
    </message>
    <message>
        <source>“Slack” fills them only to the share given.</source>
        <translation>«&#xa0;Marge&#xa0;» ne les remplit que jusqu’à la part indiquée.</translation>
    </message>
    <message>
        <source>“Law” leaves room where filling up early would be dear, and more of it with a higher k.</source>
        <translation>«&#xa0;Loi&#xa0;» laisse de la place là où être plein trop tôt coûterait cher, et d’autant plus que k est élevé.</translation>
    </message>
    <message>
        <source>An extra move is an unplanned drive to unload or refill. The best value of each figure is bold. Every plan was tried on the same simulated days, whose quantities vary.</source>
        <translation>Un retour imprévu est un trajet non planifié pour vider ou recharger. La meilleure valeur de chaque indicateur est en gras. Chaque plan a été essayé sur les mêmes jours simulés, dont les quantités varient.</translation>
    </message>
    <message>
        <source>The trips of “%1”</source>
        <translation>Les tournées de «&#xa0;%1&#xa0;»</translation>
    </message>
</context>
<context>
    <name>SweepPage</name>
    <message>
        <source>Plans of the sweep</source>
        <translation>Plans de la série</translation>
    </message>
    <message>
        <source>Streets that change crew</source>
        <translation>Rues qui changent d&apos;équipe</translation>
    </message>
    <message>
        <source>%1, spread from day to day</source>
        <translation>%1, dispersion d’un jour à l’autre</translation>
    </message>
    <message>
        <source>%1, saved</source>
        <translation>%1, économisé</translation>
    </message>
    <message>
        <source>%1, mean</source>
        <translation>%1, moyenne</translation>
    </message>
    <message>
        <source>Filled points are the plans that no other beats on both axes. A sweep searches less than a comparison, so its figures for the same k can differ.</source>
        <translation>Les points pleins sont les plans qu’aucun autre ne bat sur les deux axes. Une série cherche moins qu’une comparaison&#xa0;: ses chiffres pour un même k peuvent donc différer.</translation>
    </message>
    <message>
        <source>The recommendation follows when the sweep has ended.</source>
        <translation>La recommandation suivra à la fin de la série.</translation>
    </message>
    <message>
        <source>There has been no sweep of this network yet.</source>
        <translation>Aucune série de plans n’a encore été faite pour ce réseau.</translation>
    </message>
    <message>
        <source>Keep a plan of the sweep</source>
        <translation>Garder un plan de la série</translation>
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
        <translation>Gris&#xa0;: rechargement. Crochet&#xa0;: la fin 9 jours sur 10.</translation>
    </message>
    <message>
        <source>Grey: unloading. Bracket: the finish on 9 days in 10.</source>
        <translation>Gris&#xa0;: vidage. Crochet&#xa0;: la fin 9 jours sur 10.</translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation>Heures sup.</translation>
    </message>
    <message>
        <source>End of shift</source>
        <translation>Fin du poste</translation>
    </message>
    <message>
        <source>Vehicle %1</source>
        <translation>Véhicule %1</translation>
    </message>
    <message>
        <source>Hatched: the break.</source>
        <translation>Hachures : la pause.</translation>
    </message>
    <message>
        <source>Due: %1</source>
        <translation>Échéance : %1</translation>
    </message>
    <message>
        <source>%1 is planned to take %2.
On 9 days in 10 it takes between %3 and %4.</source>
        <translation>%1 : durée prévue de %2.
9 jours sur 10, elle est entre %3 et %4.</translation>
    </message>
</context>
<context>
    <name>TripScript</name>
    <message>
        <source>REFILL at: %1</source>
        <translation>RECHARGER à&#xa0;: %1</translation>
    </message>
    <message>
        <source>UNLOAD at: %1</source>
        <translation>VIDER à&#xa0;: %1</translation>
    </message>
    <message>
        <source>Trip %1 of %2</source>
        <translation>Tournée %1 sur %2</translation>
    </message>
    <message>
        <source>Vehicle %1</source>
        <translation>Véhicule %1</translation>
    </message>
    <message>
        <source>Starts at: %1.</source>
        <translation>Départ&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Planned time: %1, from %2 to %3.</source>
        <translation>Durée prévue : %1, de %2 à %3.</translation>
    </message>
    <message>
        <source>Planned time: %1.</source>
        <translation>Durée prévue&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Expected use: %1 of %2. The vehicle runs out early on %3 of days.</source>
        <translation>Consommation attendue&#xa0;: %1 sur %2. Le véhicule est vide trop tôt %3 des jours.</translation>
    </message>
    <message>
        <source>Expected load: %1 of %2. The vehicle fills up early on %3 of days.</source>
        <translation>Charge attendue&#xa0;: %1 sur %2. Le véhicule est plein trop tôt %3 des jours.</translation>
    </message>
    <message>
        <source>This trip is overloaded: the vehicle does not hold all that is expected.</source>
        <translation>Cette tournée est en surcharge&#xa0;: le véhicule ne contient pas tout ce qui est prévu.</translation>
    </message>
    <message>
        <source>◉ Checkpoint %1, after step %2. %3</source>
        <translation>◉ Point de contrôle %1, après l’étape %2. %3</translation>
    </message>
    <message>
        <source>Driver</source>
        <translation>Conducteur</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>Véhicule</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Start time</source>
        <translation>Heure de début</translation>
    </message>
    <message>
        <source>End time</source>
        <translation>Heure de fin</translation>
    </message>
    <message>
        <source>Weight in</source>
        <translation>Poids à l’entrée</translation>
    </message>
    <message>
        <source>Weight out</source>
        <translation>Poids à la sortie</translation>
    </message>
    <message>
        <source>Extra moves</source>
        <translation>Retours imprévus</translation>
    </message>
    <message>
        <source>To carry on, follow way %1, at the end of this trip&apos;s steps.</source>
        <translation>Pour continuer, suivez l’itinéraire %1, à la fin des étapes de cette tournée.</translation>
    </message>
    <message>
        <source>To refill, follow way %1, at the end of this trip&apos;s steps.</source>
        <translation>Pour recharger, suivez l’itinéraire %1, à la fin des étapes de cette tournée.</translation>
    </message>
    <message>
        <source>To tip, follow way %1, at the end of this trip&apos;s steps.</source>
        <translation>Pour vider, suivez l’itinéraire %1, à la fin des étapes de cette tournée.</translation>
    </message>
    <message>
        <source>◉ Checkpoint %1. %2</source>
        <translation>◉ Point de contrôle %1. %2</translation>
    </message>
    <message>
        <source>Checkpoint %1</source>
        <translation>Point de contrôle %1</translation>
    </message>
    <message>
        <source>◆ Most likely to run out here. If so, refill at %1 and come back.</source>
        <translation>◆ C’est ici que le chargement risque le plus de manquer. Dans ce cas, recharger à %1 et revenir.</translation>
    </message>
    <message>
        <source>◆ Most likely to be full here. If so, unload at %1 and come back.</source>
        <translation>◆ C’est ici que le véhicule risque le plus d’être plein. Dans ce cas, vider à %1 et revenir.</translation>
    </message>
    <message>
        <source>◆ Most likely to run out here, after step %1. If so, follow the way to refill and back, at the end of this trip&apos;s steps.</source>
        <translation>◆ Le véhicule risque surtout d’être vide ici, après l’étape %1. Dans ce cas, suivez l’aller-retour de rechargement, à la fin des étapes de cette tournée.</translation>
    </message>
    <message>
        <source>◆ Most likely to be full here, after step %1. If so, follow the way to unload and back, at the end of this trip&apos;s steps.</source>
        <translation>◆ Le véhicule risque surtout d’être plein ici, après l’étape %1. Dans ce cas, suivez l’aller-retour de vidage, à la fin des étapes de cette tournée.</translation>
    </message>
    <message>
        <source>This trip&apos;s work on “%1” is done. Planned: %2. Deadline: %3.</source>
        <translation>Le travail de cette tournée pour « %1 » est fait. Prévu : %2. Échéance : %3.</translation>
    </message>
    <message>
        <source>BREAK of %1, from %2 to %3</source>
        <translation>PAUSE de %1, de %2 à %3</translation>
    </message>
    <message>
        <source>BREAK of %1</source>
        <translation>PAUSE de %1</translation>
    </message>
    <message>
        <source>Go on with trip %1.</source>
        <translation>Continuez avec la tournée %1.</translation>
    </message>
    <message>
        <source>The day ends at the depot.</source>
        <translation>La journée se termine au dépôt.</translation>
    </message>
    <message>
        <source>The day ends at: %1.</source>
        <translation>Fin de la journée : %1.</translation>
    </message>
    <message>
        <source>May run out</source>
        <translation>Peut-être vide</translation>
    </message>
    <message>
        <source>May be full</source>
        <translation>Peut-être plein</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>Cost</source>
        <translation>Coût</translation>
    </message>
    <message>
        <source>Depot</source>
        <translation>Dépôt</translation>
    </message>
    <message>
        <source>Refill site %1</source>
        <translation>Site de rechargement %1</translation>
    </message>
    <message>
        <source>Tip %1</source>
        <translation>Exutoire %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The shift is %1.</source>
        <translation>Le poste dure %1.</translation>
    </message>
    <message>
        <source>There is no shift.</source>
        <translation>La durée du poste n’est pas limitée.</translation>
    </message>
    <message>
        <source>Refilling: %1.</source>
        <translation>Rechargement&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Unloading: %1.</source>
        <translation>Vidage&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Vehicles serve at %1 and travel at %2.</source>
        <translation>Les véhicules travaillent à %1 et roulent à %2.</translation>
    </message>
    <message>
        <source>Handling a full load takes a further %1.</source>
        <translation>La manutention d’une charge complète prend %1 de plus.</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>Tight</source>
        <translation>Serré</translation>
    </message>
    <message>
        <source>Slack, %1</source>
        <translation>Marge, %1</translation>
    </message>
    <message>
        <source>Law, k = %1</source>
        <translation>Loi, k = %1</translation>
    </message>
    <message>
        <source>Law, each trip ≤ %1</source>
        <translation>Loi, chaque tournée ≤ %1</translation>
    </message>
    <message>
        <source>Each street follows the Poisson law</source>
        <translation>Chaque rue suit la loi de Poisson</translation>
    </message>
    <message>
        <source>Each street varies by %1 (%2 law)</source>
        <translation>Chaque rue varie de %1 (loi&#xa0;: %2)</translation>
    </message>
    <message>
        <source>%1 (a fictional town)</source>
        <translation>%1 (ville fictive)</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, ligne %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Scarp met an internal fault: %1</source>
        <translation>Scarp a rencontré une erreur interne&#xa0;: %1</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>« %1 »</translation>
    </message>
    <message>
        <source>each round by %1</source>
        <translation>chaque circuit de %1</translation>
    </message>
    <message>
        <source>the whole day by %1</source>
        <translation>la journée entière de %1</translation>
    </message>
    <message>
        <source>%1 (%2 law)</source>
        <translation>%1 (loi : %2)</translation>
    </message>
    <message>
        <source>the pace by %1</source>
        <translation>l&apos;allure de %1</translation>
    </message>
    <message>
        <source>This variation is assumed.</source>
        <translation>Cette variation est supposée.</translation>
    </message>
    <message>
        <source>Days and rounds vary as in %1.</source>
        <translation>Jours et circuits varient comme dans %1.</translation>
    </message>
    <message>
        <source>%1. %2 Simulated days: %3.</source>
        <translation>%1. %2 Jours simulés : %3.</translation>
    </message>
    <message>
        <source>%1, by load</source>
        <translation>%1, selon la charge</translation>
    </message>
    <message>
        <source>%2%1</source>
        <extracomment>A sum, %1, with the sign of its currency, %2.</extracomment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>A vehicle holds %1.</source>
        <translation>Un véhicule contient %1.</translation>
    </message>
    <message>
        <source>Types of vehicle: %1.</source>
        <translation>Types de véhicule : %1.</translation>
    </message>
    <message>
        <source>Depot %1</source>
        <translation>Dépôt %1</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Arrivée</translation>
    </message>
    <message>
        <source>Finish %1</source>
        <translation>Arrivée %1</translation>
    </message>
    <message>
        <source>Days start at %1.</source>
        <translation>Les journées commencent à %1.</translation>
    </message>
    <message>
        <source>A break of %1 is due after %2.</source>
        <translation>Une pause de %1 est due après %2.</translation>
    </message>
    <message>
        <source>Crews that share the work: %1.</source>
        <translation>Équipes qui se partagent le travail : %1.</translation>
    </message>
    <message>
        <source>Each type of vehicle has its own shift.</source>
        <translation>Chaque type de véhicule a son propre poste.</translation>
    </message>
    <message>
        <source>Vehicles serve at %1 and travel at each road&apos;s own speed.</source>
        <translation>Les véhicules desservent à %1 et circulent à la vitesse de chaque route.</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Aujourd&apos;hui</translation>
    </message>
    <message>
        <source>About %1 left.</source>
        <translation>Encore environ %1.</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distance</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation>%1 points</translation>
    </message>
    <message>
        <source>Fills vehicles to the brim: cheapest on paper, but they often fill up early.</source>
        <translation>Remplit les véhicules à ras bord&#xa0;: le moins cher sur le papier, mais ils sont souvent pleins trop tôt.</translation>
    </message>
    <message>
        <source>Leaves the same margin free in every vehicle.</source>
        <translation>Laisse la même marge libre dans chaque véhicule.</translation>
    </message>
    <message>
        <source>Weighs the chance and the cost of filling up early, trip by trip.</source>
        <translation>Pèse le risque et le coût d’être plein trop tôt, tournée par tournée.</translation>
    </message>
    <message>
        <source>Keep %1</source>
        <translation>Garder %1</translation>
    </message>
    <message>
        <source>Law, ≤ %1 of days</source>
        <translation>Loi, ≤ %1 des jours</translation>
    </message>
    <message>
        <source>Law, goal %1</source>
        <translation>Loi, objectif %1</translation>
    </message>
    <message>
        <source>%1 (outdated)</source>
        <translation>%1 (périmé)</translation>
    </message>
    <message>
        <source>Street %1</source>
        <translation>Rue %1</translation>
    </message>
    <message>
        <source>On paper, %1.</source>
        <translation>Sur papier, %1.</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>The project or network to open.</source>
        <translation>Le projet ou le réseau à ouvrir.</translation>
    </message>
    <message>
        <source>Open the sample town.</source>
        <translation>Ouvre la ville d’exemple.</translation>
    </message>
</context>
<context>
    <name>scarp::ActivityBar</name>
    <message>
        <source>Progress</source>
        <translation>Avancement</translation>
    </message>
    <message>
        <source>Finding the ways between all streets. Stop cancels.</source>
        <translation>Calcul des chemins entre toutes les rues. Arrêter annule.</translation>
    </message>
    <message>
        <source>%1 (%2 of %3)</source>
        <translation>%1 (%2 sur %3)</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 enregistré</translation>
    </message>
    <message>
        <source>Click a street to select it, or double-click for its trip. Shift and drag selects many. Scroll to zoom, and drag to pan.</source>
        <translation>Cliquez sur une rue pour la sélectionner, double-cliquez pour sa tournée. Maj et glisser en sélectionne plusieurs. Molette&#xa0;: zoom&#xa0;; glisser&#xa0;: déplacer.</translation>
    </message>
    <message numerus="yes">
        <source>%n street(s)</source>
        <translation>
            <numerusform>%n rue</numerusform>
            <numerusform>%n rues</numerusform>
        </translation>
    </message>
    <message>
        <source>Selected: %1, with %2. Drag onto a trip to move, or right-click for more.</source>
        <translation>Sélection&#xa0;: %1, avec %2. Glissez sur une tournée pour déplacer, ou faites un clic droit.</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Ouverture…</translation>
    </message>
    <message>
        <source>Applying the change…</source>
        <translation>Application de la modification…</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Recherche…</translation>
    </message>
    <message>
        <source>The search has ended. Simulating its best plan…</source>
        <translation>La recherche est terminée. Simulation de son meilleur plan…</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Enregistrement…</translation>
    </message>
    <message>
        <source>Making the sheets or the file…</source>
        <translation>Création des feuilles ou du fichier…</translation>
    </message>
    <message numerus="yes">
        <source>Searching: %1. The best plan so far has %n trip(s).</source>
        <translation>
            <numerusform>Recherche&#xa0;: %1. Le meilleur plan a pour l’instant %n tournée.</numerusform>
            <numerusform>Recherche&#xa0;: %1. Le meilleur plan a pour l’instant %n tournées.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>scarp::DayDialog</name>
    <message>
        <source>Vehicles and working day</source>
        <translation>Véhicules et journée de travail</translation>
    </message>
    <message>
        <source>Handling a &amp;full load takes</source>
        <translation>&amp;Manutention d’une charge complète</translation>
    </message>
    <message>
        <source>Handling grows with the quantity, so a heavy day is also a long one. It is added to the time of driving along the streets.</source>
        <translation>La manutention croît avec la quantité&#xa0;: une journée chargée est aussi longue. Elle s’ajoute au temps de parcours des rues.</translation>
    </message>
    <message>
        <source>This network&apos;s costs have no unit, so they are taken as seconds.</source>
        <translation>Les coûts de ce réseau n’ont pas d’unité&#xa0;; ils sont pris pour des secondes.</translation>
    </message>
    <message>
        <source>Refill sites</source>
        <translation>Sites de rechargement</translation>
    </message>
    <message>
        <source>Unloading sites</source>
        <translation>Sites de vidage</translation>
    </message>
    <message>
        <source>Usual time</source>
        <translation>Durée habituelle</translation>
    </message>
    <message>
        <source>Keep %1</source>
        <translation>Garder %1</translation>
    </message>
    <message>
        <source>Name of %1</source>
        <translation>Nom de %1</translation>
    </message>
    <message>
        <source>Time at %1</source>
        <translation>Durée à %1</translation>
    </message>
    <message>
        <source>There is none, so vehicles use the depot. To add one, choose Network, Add an unloading site, and click the map.</source>
        <translation>Il n’y en a pas&#xa0;; les véhicules utilisent le dépôt. Pour en ajouter, choisissez Réseau, Ajouter un site de vidage, puis cliquez sur la carte.</translation>
    </message>
    <message>
        <source>Untick a site to remove it.</source>
        <translation>Décochez un site pour le retirer.</translation>
    </message>
    <message>
        <source>Refilling takes</source>
        <translation>Durée du rechargement</translation>
    </message>
    <message>
        <source>Each type&apos;s capacity, size and shift are under Network, Fleet and costs.</source>
        <translation>La capacité, le gabarit et le poste de chaque type sont sous Réseau, Flotte et coûts.</translation>
    </message>
    <message>
        <source>Usual fee</source>
        <translation>Redevance habituelle</translation>
    </message>
    <message>
        <source>Fee at %1</source>
        <translation>Redevance à %1</translation>
    </message>
</context>
<context>
    <name>scarp::DecisionBanner</name>
    <message>
        <source>Open this plan</source>
        <translation>Ouvrir ce plan</translation>
    </message>
</context>
<context>
    <name>scarp::Document</name>
    <message>
        <source>Read a plan</source>
        <translation>Lire un plan</translation>
    </message>
    <message>
        <source>Rename the plan</source>
        <translation>Renommer le plan</translation>
    </message>
    <message>
        <source>Delete the plan</source>
        <translation>Supprimer le plan</translation>
    </message>
    <message>
        <source>%1, edited</source>
        <translation>%1, modifié</translation>
    </message>
    <message>
        <source>Repair the plan</source>
        <translation>Réparer le plan</translation>
    </message>
    <message>
        <source>Judge the plan again</source>
        <translation>Réévaluer le plan</translation>
    </message>
    <message>
        <source>%1, by load</source>
        <translation>%1, selon la charge</translation>
    </message>
    <message>
        <source>%1, without levels</source>
        <translation>%1, sans seuils</translation>
    </message>
    <message>
        <source>Tip by load</source>
        <translation>Vider selon la charge</translation>
    </message>
    <message>
        <source>Read today&apos;s rounds</source>
        <translation>Lire les circuits actuels</translation>
    </message>
    <message>
        <source>Change the backdrop</source>
        <translation>Changer le fond de carte</translation>
    </message>
</context>
<context>
    <name>scarp::EditCommands</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Annuler&#xa0;: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Rétablir&#xa0;: %1</translation>
    </message>
    <message>
        <source>Select by &amp;box</source>
        <translation>Sélectionner par re&amp;ctangle</translation>
    </message>
    <message>
        <source>Ctrl+B</source>
        <translation>Ctrl+B</translation>
    </message>
    <message>
        <source>Select by l&amp;asso</source>
        <translation>Sélectionner au &amp;lasso</translation>
    </message>
    <message>
        <source>Ctrl+Shift+B</source>
        <translation>Ctrl+Shift+B</translation>
    </message>
    <message>
        <source>Select all str&amp;eets to serve</source>
        <translation>Sélectionner t&amp;outes les rues à traiter</translation>
    </message>
    <message>
        <source>Select the streets &amp;in no trip</source>
        <translation>Sélectionner les rues &amp;hors tournée</translation>
    </message>
    <message>
        <source>Move to &amp;trip</source>
        <translation>Déplacer vers la &amp;tournée</translation>
    </message>
    <message>
        <source>Move to a &amp;new trip</source>
        <translation>Déplacer vers une &amp;nouvelle tournée</translation>
    </message>
    <message>
        <source>Ctrl+N</source>
        <translation>Ctrl+N</translation>
    </message>
    <message>
        <source>Give to &amp;vehicle</source>
        <translation>Confier au &amp;véhicule</translation>
    </message>
    <message>
        <source>Move u&amp;p</source>
        <translation>&amp;Monter</translation>
    </message>
    <message>
        <source>Alt+Up</source>
        <translation>Alt+Up</translation>
    </message>
    <message>
        <source>Move &amp;down</source>
        <translation>&amp;Descendre</translation>
    </message>
    <message>
        <source>Alt+Down</source>
        <translation>Alt+Down</translation>
    </message>
    <message>
        <source>Serve the other &amp;way</source>
        <translation>Traiter dans l’autr&amp;e sens</translation>
    </message>
    <message>
        <source>Reverse t&amp;he trip</source>
        <translation>&amp;Inverser la tournée</translation>
    </message>
    <message>
        <source>Ctrl+U</source>
        <translation>Ctrl+U</translation>
    </message>
    <message>
        <source>&amp;Split the trip</source>
        <translation>&amp;Scinder la tournée</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>&amp;Merge the trips</source>
        <translation>&amp;Fusionner les tournées</translation>
    </message>
    <message>
        <source>Ctrl+J</source>
        <translation>Ctrl+J</translation>
    </message>
    <message>
        <source>&amp;Lock or unlock</source>
        <translation>Verro&amp;uiller ou déverrouiller</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Lancer</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>&amp;Compare approaches</source>
        <translation>&amp;Comparer les approches</translation>
    </message>
    <message>
        <source>Ctrl+Shift+R</source>
        <translation>Ctrl+Shift+R</translation>
    </message>
    <message>
        <source>Run tight, slack, law with k = 0 and law with your goal, and show them side by side</source>
        <translation>Lancer serré, marge, loi avec k = 0 et loi avec votre but, et les afficher côte à côte</translation>
    </message>
    <message>
        <source>S&amp;weep over k and slack</source>
        <translation>&amp;Série de plans selon k et la marge</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Arrêter</translation>
    </message>
    <message>
        <source>Stop, and keep the best plan so far (Esc)</source>
        <translation>Arrêter et garder le meilleur plan trouvé (Échap)</translation>
    </message>
    <message>
        <source>&amp;Improve this plan</source>
        <translation>A&amp;méliorer ce plan</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Search on from the plan shown. Locked trips stay as they are.</source>
        <translation>Poursuivre la recherche depuis le plan affiché. Les tournées verrouillées restent telles quelles.</translation>
    </message>
    <message>
        <source>Improve &amp;only the selected trips</source>
        <translation>Améliorer &amp;seulement les tournées sélectionnées</translation>
    </message>
    <message>
        <source>Ctrl+Shift+I</source>
        <translation>Ctrl+Shift+I</translation>
    </message>
    <message>
        <source>Re&amp;pair with few changes</source>
        <translation>&amp;Réparer en changeant peu</translation>
    </message>
    <message>
        <source>Start a plan by &amp;hand</source>
        <translation>Commencer un &amp;plan à la main</translation>
    </message>
    <message>
        <source>Make a cop&amp;y</source>
        <translation>&amp;Faire une copie</translation>
    </message>
    <message>
        <source>Copy the plan</source>
        <translation>Copier le plan</translation>
    </message>
    <message>
        <source>Re&amp;name…</source>
        <translation>Re&amp;nommer…</translation>
    </message>
    <message>
        <source>&amp;Delete the plan</source>
        <translation>S&amp;upprimer le plan</translation>
    </message>
    <message>
        <source>&amp;Edit the selected streets…</source>
        <translation>&amp;Modifier les rues sélectionnées…</translation>
    </message>
    <message>
        <source>Alt+Return</source>
        <translation>Alt+Return</translation>
    </message>
    <message>
        <source>&amp;Vehicles and working day…</source>
        <translation>&amp;Véhicules et journée de travail…</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>Move the &amp;depot</source>
        <translation>Déplacer le &amp;dépôt</translation>
    </message>
    <message>
        <source>Add an &amp;unloading site</source>
        <translation>&amp;Ajouter un site de vidage</translation>
    </message>
    <message>
        <source>Trip %1, %2 full</source>
        <translation>Tournée %1, remplie à %2</translation>
    </message>
    <message>
        <source>Vehicle %1, %2</source>
        <translation>Véhicule %1, %2</translation>
    </message>
    <message>
        <source>A further vehicle</source>
        <translation>Un véhicule de plus</translation>
    </message>
    <message>
        <source>Rename the plan</source>
        <translation>Renommer le plan</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>&amp;Close the selected streets</source>
        <translation>&amp;Fermer les rues sélectionnées</translation>
    </message>
    <message>
        <source>&amp;Open the selected streets</source>
        <translation>&amp;Ouvrir les rues sélectionnées</translation>
    </message>
    <message>
        <source>Open or close &amp;barriers and roads</source>
        <translation>Ouvrir ou fermer o&amp;bstacles et routes</translation>
    </message>
    <message>
        <source>Compare with and without &amp;tipping by load</source>
        <translation>Comparer avec et sans &amp;vidage selon la charge</translation>
    </message>
    <message>
        <source>Find checkpoints at which a crew&apos;s scales decide whether to unload, and show what they save</source>
        <translation>Trouver des points de contrôle où la pesée décide du vidage, et montrer ce qu’ils économisent</translation>
    </message>
    <message>
        <source>Type o&amp;f vehicle</source>
        <translation>T&amp;ype de véhicule</translation>
    </message>
    <message>
        <source>&amp;Fleet and costs…</source>
        <translation>&amp;Flotte et coûts…</translation>
    </message>
    <message>
        <source>Give a &amp;priority…</source>
        <translation>Donner une &amp;priorité…</translation>
    </message>
    <message>
        <source>&amp;Add a depot</source>
        <translation>A&amp;jouter un dépôt</translation>
    </message>
    <message>
        <source>Set &amp;where days end</source>
        <translation>Choisir la f&amp;in des journées</translation>
    </message>
    <message>
        <source>Move to da&amp;y</source>
        <translation>Déplacer vers le &amp;jour</translation>
    </message>
    <message>
        <source>Any areas</source>
        <translation>Secteurs libres</translation>
    </message>
    <message>
        <source>Shared streets</source>
        <translation>Rues partagées</translation>
    </message>
    <message>
        <source>Uneven days</source>
        <translation>Journées inégales</translation>
    </message>
    <message>
        <source>Any overtime</source>
        <translation>Heures supplémentaires libres</translation>
    </message>
    <message>
        <source>Compare with each rule for cre&amp;ws lifted</source>
        <translation>Comparer sans chaque règle des é&amp;quipes</translation>
    </message>
    <message>
        <source>&amp;Judge today&apos;s rounds</source>
        <translation>&amp;Juger les circuits actuels</translation>
    </message>
    <message>
        <source>Sweep from today&apos;s rounds to a &amp;new plan</source>
        <translation>Série des circuits actuels à un &amp;nouveau plan</translation>
    </message>
    <message>
        <source>Week, c&amp;rews, breaks and deadlines…</source>
        <translation>Semaine, é&amp;quipes, pauses et échéances…</translation>
    </message>
    <message>
        <source>Read today&apos;&amp;s rounds…</source>
        <translation>&amp;Lire les circuits actuels…</translation>
    </message>
    <message>
        <source>Read today&apos;s rounds</source>
        <translation>Lire les circuits actuels</translation>
    </message>
    <message>
        <source>Polygons and lists (*.geojson *.json *.gpkg *.shp *.zip *.kml *.kmz *.csv *.tsv *.xlsx)</source>
        <translation>Polygones et listes (*.geojson *.json *.gpkg *.shp *.zip *.kml *.kmz *.csv *.tsv *.xlsx)</translation>
    </message>
    <message>
        <source>&amp;More comparisons</source>
        <translation>Autres co&amp;mparaisons</translation>
    </message>
</context>
<context>
    <name>scarp::ExportCommands</name>
    <message>
        <source>Preview and &amp;print…</source>
        <translation>Aperçu et &amp;impression…</translation>
    </message>
    <message>
        <source>Save &amp;trip sheets…</source>
        <translation>Enregistrer les &amp;feuilles de route…</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>Save trip sheets</source>
        <translation>Enregistrer les feuilles de route</translation>
    </message>
    <message>
        <source>PDF files</source>
        <translation>Fichiers PDF</translation>
    </message>
    <message>
        <source>Save the &amp;comparison report…</source>
        <translation>Enregistrer le rapport &amp;comparatif…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+T</source>
        <translation>Ctrl+Shift+T</translation>
    </message>
    <message>
        <source>Save the comparison report</source>
        <translation>Enregistrer le rapport comparatif</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>E&amp;xporter</translation>
    </message>
    <message>
        <source>Export the plan</source>
        <translation>Exporter le plan</translation>
    </message>
    <message>
        <source>Each vehicle&apos;s sheet and track (&amp;ZIP)…</source>
        <translation>Feuille et trace de chaque véhicule (&amp;ZIP)…</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>A layer for a GIS (Geo&amp;Package)…</source>
        <translation>Couche pour un SIG (Geo&amp;Package)…</translation>
    </message>
    <message>
        <source>A layer for the web (&amp;GeoJSON)…</source>
        <translation>Couche pour le web (&amp;GeoJSON)…</translation>
    </message>
    <message>
        <source>Steps for a spreadsheet (&amp;CSV)…</source>
        <translation>Étapes pour un tableur (&amp;CSV)…</translation>
    </message>
    <message>
        <source>The plan and its figures (&amp;JSON)…</source>
        <translation>Le plan et ses chiffres (&amp;JSON)…</translation>
    </message>
    <message>
        <source>A p&amp;icture (PNG or SVG)</source>
        <translation>Une &amp;image (PNG ou SVG)</translation>
    </message>
    <message>
        <source>comparison</source>
        <translation>comparaison</translation>
    </message>
    <message>
        <source>Save a picture</source>
        <translation>Enregistrer une image</translation>
    </message>
    <message>
        <source>Streets with their &amp;days (CSV)…</source>
        <translation>Les rues avec leurs j&amp;ours (CSV)…</translation>
    </message>
    <message>
        <source>collection days</source>
        <translation>jours de collecte</translation>
    </message>
    <message>
        <source>Save one page for a mana&amp;ger…</source>
        <translation>Enregistrer une page pour la &amp;direction…</translation>
    </message>
    <message>
        <source>Save one page for a manager</source>
        <translation>Enregistrer une page pour la direction</translation>
    </message>
    <message>
        <source>Only the &amp;selected trips</source>
        <translation>Seulement les tournées &amp;sélectionnées</translation>
    </message>
    <message>
        <source>Trips as tracks (GP&amp;X)…</source>
        <translation>Les tournées en traces (GP&amp;X)…</translation>
    </message>
    <message>
        <source>selected trips</source>
        <translation>tournées sélectionnées</translation>
    </message>
    <message>
        <source>recommendation</source>
        <translation>recommandation</translation>
    </message>
</context>
<context>
    <name>scarp::FileCommands</name>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>Open the sa&amp;mple town</source>
        <translation>Ouvrir la &amp;ville d’exemple</translation>
    </message>
    <message>
        <source>Recover &amp;unsaved work</source>
        <translation>Récupérer le &amp;travail non enregistré</translation>
    </message>
    <message>
        <source>Read a p&amp;lan from a list…</source>
        <translation>&amp;Lire un plan depuis une liste…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+O</source>
        <translation>Ctrl+Shift+O</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Enregistrer &amp;sous…</translation>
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
        <translation>Enregistrer les modifications de %1&#xa0;?</translation>
    </message>
    <message>
        <source>Open a project or a network</source>
        <translation>Ouvrir un projet ou un réseau</translation>
    </message>
    <message>
        <source>Projects and road networks (%1)</source>
        <translation>Projets et réseaux routiers (%1)</translation>
    </message>
    <message>
        <source>Read a plan</source>
        <translation>Lire un plan</translation>
    </message>
    <message>
        <source>Lists of trips (*.csv *.tsv *.xlsx *.json)</source>
        <translation>Listes de tournées (*.csv *.tsv *.xlsx *.json)</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Enregistrer le projet</translation>
    </message>
    <message>
        <source>Scarp projects</source>
        <translation>Projets Scarp</translation>
    </message>
    <message>
        <source>A search is still running, and the best plan that it has found would be lost.</source>
        <translation>Une recherche est en cours, et le meilleur plan qu’elle a trouvé serait perdu.</translation>
    </message>
    <message>
        <source>A file is still being made, and would not be saved.</source>
        <translation>Un fichier est en cours de création et ne serait pas enregistré.</translation>
    </message>
    <message numerus="yes">
        <source>%n plan(s) of the sweep would be lost. A project keeps only those that you have opened.</source>
        <translation>
            <numerusform>%n plan de la série serait perdu. Un projet ne garde que ceux que vous avez ouverts.</numerusform>
            <numerusform>%n plans de la série seraient perdus. Un projet ne garde que ceux que vous avez ouverts.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Stop and keep its plan</source>
        <translation>Arrêter et &amp;garder son plan</translation>
    </message>
    <message>
        <source>Another program has changed %1, so your work was saved as %2.</source>
        <translation>Un autre programme a modifié %1&#xa0;; votre travail a donc été enregistré sous %2.</translation>
    </message>
    <message>
        <source>Open the sample town with a mi&amp;xed fleet</source>
        <translation>Ouvrir la ville d&apos;exemple avec une flotte mi&amp;xte</translation>
    </message>
    <message>
        <source>Choose a folder for the example</source>
        <translation>Choisir un dossier pour l’exemple</translation>
    </message>
</context>
<context>
    <name>scarp::FleetDialog</name>
    <message>
        <source>Fleet and costs</source>
        <translation>Flotte et coûts</translation>
    </message>
    <message>
        <source>Plan for the &amp;least money</source>
        <translation>Planifier pour la moindre &amp;dépense</translation>
    </message>
    <message>
        <source>Types of vehicle</source>
        <translation>Types de véhicule</translation>
    </message>
    <message>
        <source>A type drives only the roads that it fits. Sizes are those when laden.</source>
        <translation>Un type ne prend que les routes où il passe. Les dimensions s&apos;entendent en charge.</translation>
    </message>
    <message>
        <source>&amp;Add a type</source>
        <translation>&amp;Ajouter un type</translation>
    </message>
    <message>
        <source>Re&amp;move the type</source>
        <translation>&amp;Supprimer le type</translation>
    </message>
    <message>
        <source>&amp;Read a table…</source>
        <translation>&amp;Lire un tableau…</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx)</source>
        <translation>Tableaux (*.csv *.tsv *.txt *.xlsx)</translation>
    </message>
    <message>
        <source>&amp;Save the table…</source>
        <translation>&amp;Enregistrer le tableau…</translation>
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
        <translation>Type %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Depot (node)</source>
        <translation>Dépôt (nœud)</translation>
    </message>
    <message>
        <source>Day ends at (node)</source>
        <translation>Fin de journée (nœud)</translation>
    </message>
    <message>
        <source>As many as needed</source>
        <translation>Autant qu&apos;il en faut</translation>
    </message>
    <message>
        <source>As any hour</source>
        <translation>Comme toute heure</translation>
    </message>
    <message>
        <source>At its depot</source>
        <translation>À son dépôt</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>“%1” is no junction of this network.</source>
        <translation>« %1 » n&apos;est pas un carrefour de ce réseau.</translation>
    </message>
    <message>
        <source>“%1” is no number.</source>
        <translation>« %1 » n&apos;est pas un nombre.</translation>
    </message>
</context>
<context>
    <name>scarp::HistogramView</name>
    <message>
        <source>Histogram of simulated costs</source>
        <translation>Histogramme des coûts simulés</translation>
    </message>
    <message>
        <source>Click a bar, or press Left or Right, to replay such a day on the map.</source>
        <translation>Cliquez sur une barre, ou appuyez sur Gauche ou Droite, pour rejouer une telle journée sur la carte.</translation>
    </message>
    <message>
        <source>Click to replay such a day on the map.</source>
        <translation>Cliquez pour rejouer une telle journée sur la carte.</translation>
    </message>
    <message>
        <source>What a plan costs on simulated days appears here after a run.</source>
        <translation>Le coût d’un plan sur les jours simulés apparaît ici après un calcul.</translation>
    </message>
</context>
<context>
    <name>scarp::ImportDialog</name>
    <message>
        <source>Draw the area to serve</source>
        <translation>Tracer la zone à traiter</translation>
    </message>
    <message>
        <source>Serve everywhere</source>
        <translation>Traiter partout</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importer %1</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importer</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Click the map to place the depot. Scroll to zoom, and drag to pan.</source>
        <translation>Cliquez sur la carte pour placer le dépôt. Molette&#xa0;: zoom&#xa0;; glisser&#xa0;: déplacer.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lecture…</translation>
    </message>
    <message numerus="yes">
        <source>%n street(s) to serve, with %1 in all. Trips needed: at least %2.</source>
        <translation>
            <numerusform>%n rue à traiter, avec %1 en tout. Tournées nécessaires&#xa0;: au moins %2.</numerusform>
            <numerusform>%n rues à traiter, avec %1 en tout. Tournées nécessaires&#xa0;: au moins %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Area from a file…</source>
        <translation>Zone depuis un fichier…</translation>
    </message>
    <message>
        <source>What was understood</source>
        <translation>Ce qui a été compris</translation>
    </message>
    <message>
        <source>What to check</source>
        <translation>À vérifier</translation>
    </message>
    <message>
        <source>Choose the polygons of the area to serve</source>
        <translation>Choisir les polygones de la zone à traiter</translation>
    </message>
</context>
<context>
    <name>scarp::ImportForm</name>
    <message>
        <source>Work</source>
        <translation>Travail</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colonnes</translation>
    </message>
    <message>
        <source>Driving</source>
        <translation>Conduite</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Quantité</translation>
    </message>
    <message>
        <source> kg/km</source>
        <translation> kg/km</translation>
    </message>
    <message>
        <source>Classes to serve</source>
        <translation>Classes à traiter</translation>
    </message>
    <message>
        <source>Serve these streets, and only drive the rest</source>
        <translation>Traiter ces rues, et seulement emprunter les autres</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Feuille</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Couche</translation>
    </message>
    <message>
        <source>Choose a table of node positions</source>
        <translation>Choisir une table des positions des nœuds</translation>
    </message>
    <message>
        <source> m</source>
        <translation> m</translation>
    </message>
    <message>
        <source>Each turn adds this to the cost. A U-turn at a dead end is free.</source>
        <translation>Chaque virage ajoute ceci au coût. Un demi-tour au fond d’une impasse est gratuit.</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Choose the node table</source>
        <translation>Choisir la table des nœuds</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>By the kilometre</source>
        <translation>Au kilomètre</translation>
    </message>
    <message>
        <source> kg</source>
        <translation> kg</translation>
    </message>
    <message>
        <source>Some of: %1</source>
        <translation>Parmi&#xa0;: %1</translation>
    </message>
    <message>
        <source>All streets</source>
        <translation>Toutes les rues</translation>
    </message>
    <message>
        <source>Without a class</source>
        <translation>Sans classe</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Points</translation>
    </message>
    <message>
        <source>All folders</source>
        <translation>Tous les dossiers</translation>
    </message>
</context>
<context>
    <name>scarp::LayerCommands</name>
    <message>
        <source>Colour by t&amp;rip</source>
        <translation>Couleur par &amp;tournée</translation>
    </message>
    <message>
        <source>Colour by &amp;vehicle</source>
        <translation>Couleur par &amp;véhicule</translation>
    </message>
    <message>
        <source>Colour by &amp;day</source>
        <translation>Couleur par &amp;jour</translation>
    </message>
    <message>
        <source>Colour by &amp;quantity</source>
        <translation>Couleur par &amp;quantité</translation>
    </message>
    <message>
        <source>Backdrop from a &amp;file…</source>
        <translation>Fond de carte depuis un f&amp;ichier…</translation>
    </message>
    <message>
        <source>Choose a backdrop</source>
        <translation>Choisir un fond de carte</translation>
    </message>
    <message>
        <source>Pictures and OpenStreetMap data (%1)</source>
        <translation>Images et données OpenStreetMap (%1)</translation>
    </message>
    <message>
        <source>Remove the backdrop from the project</source>
        <translation>Retirer le fond de carte du projet</translation>
    </message>
    <message>
        <source>Remove the backdrop</source>
        <translation>Retirer le fond de carte</translation>
    </message>
    <message>
        <source>&amp;Web tiles…</source>
        <translation>Tuiles &amp;web…</translation>
    </message>
    <message>
        <source>Web tiles</source>
        <translation>Tuiles web</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>&amp;Adresse</translation>
    </message>
    <message>
        <source>&amp;Credit</source>
        <translation>&amp;Crédit</translation>
    </message>
    <message>
        <source>Scarp asks this server for the tiles in view, so it learns where you look. They are shown on screen only, until you close the project. Mind the server&apos;s terms of use.</source>
        <translation>Scarp demande à ce serveur les tuiles visibles&#xa0;: il apprend donc où vous regardez. Elles ne sont affichées qu’à l’écran, jusqu’à la fermeture du projet. Respectez les conditions d’utilisation du serveur.</translation>
    </message>
    <message>
        <source>Web tiles are switched off: %1</source>
        <translation>Les tuiles web sont désactivées&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>scarp::LearnDialog</name>
    <message>
        <source>Learn from weighbridge tickets</source>
        <translation>Apprendre des tickets de pesée</translation>
    </message>
    <message>
        <source>&amp;Use for new plans</source>
        <translation>&amp;Utiliser pour les nouveaux plans</translation>
    </message>
    <message>
        <source>&amp;Save the model…</source>
        <translation>&amp;Enregistrer le modèle…</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>3. See what they show</source>
        <translation>3. Voyez ce qu’ils montrent</translation>
    </message>
    <message>
        <source>The project&apos;s model is from %1.</source>
        <translation>Le modèle du projet vient de %1.</translation>
    </message>
    <message>
        <source>&amp;Choose files…</source>
        <translation>&amp;Choisir des fichiers…</translation>
    </message>
    <message>
        <source>1. Choose the tickets</source>
        <translation>1. Choisissez les tickets</translation>
    </message>
    <message>
        <source>CSV or xlsx, with a row for each load or each day: its date, its weight and its round. A year of them is best.</source>
        <translation>CSV ou xlsx, avec une ligne par chargement ou par jour&#xa0;: date, poids et circuit. L’idéal est une année entière.</translation>
    </message>
    <message>
        <source>2. Check how they are read</source>
        <translation>2. Vérifiez leur lecture</translation>
    </message>
    <message>
        <source>%1, and further files: %2</source>
        <translation>%1, et autres fichiers&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>scarp::LearnedView</name>
    <message>
        <source>Rounds</source>
        <translation>Circuits</translation>
    </message>
    <message>
        <source>First rows</source>
        <translation>Premières lignes</translation>
    </message>
    <message>
        <source>Doubts, and rows set aside</source>
        <translation>Doutes et lignes écartées</translation>
    </message>
    <message>
        <source>The whole day varies by %1, and each site by a further %2 (law: %3).</source>
        <translation>La journée entière varie de %1, et chaque site de %2 en plus (loi&#xa0;: %3).</translation>
    </message>
    <message>
        <source>The whole day varies by %1, and each round by a further %2 (law: %3).</source>
        <translation>La journée entière varie de %1, et chaque circuit de %2 en plus (loi&#xa0;: %3).</translation>
    </message>
    <message>
        <source>Tickets: %1, from %2 to %3.</source>
        <translation>Tickets&#xa0;: %1, du %2 au %3.</translation>
    </message>
    <message>
        <source>Fitted to the days before %1, the level for one day in %2 was passed on %3 of later days.</source>
        <translation>Ajusté sur les jours avant le %1, le niveau d’un jour sur %2 a été dépassé %3 des jours suivants.</translation>
    </message>
    <message>
        <source>The record is too short to be checked against its own later days.</source>
        <translation>L’historique est trop court pour être contrôlé sur ses derniers jours.</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Site</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>Circuit</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Jours</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Médiane</translation>
    </message>
    <message>
        <source>1 day in 20</source>
        <translation>1 jour sur 20</translation>
    </message>
    <message>
        <source>1 day in 100</source>
        <translation>1 jour sur 100</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Note&#xa0;: %1</translation>
    </message>
    <message>
        <source>The dates of %1 were read as: %2</source>
        <translation>Les dates de %1 ont été lues ainsi&#xa0;: %2</translation>
    </message>
    <message>
        <source>Rows set aside (%1): %2. The first is line %3 of %4.</source>
        <translation>Lignes écartées (%1)&#xa0;: %2. La première est la ligne %3 de %4.</translation>
    </message>
    <message>
        <source>A perfect forecast would give %1.</source>
        <translation>Une prévision parfaite donnerait %1.</translation>
    </message>
    <message>
        <source>Here it is far too often, so the model may not hold either.</source>
        <translation>Ici, c’est bien trop souvent&#xa0;: le modèle pourrait ne pas tenir non plus.</translation>
    </message>
</context>
<context>
    <name>scarp::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>Pre&amp;ferences…</source>
        <translation>&amp;Préférences…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;Find a street</source>
        <translation>Rec&amp;hercher une rue</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Plan</translation>
    </message>
    <message>
        <source>&amp;Network</source>
        <translation>&amp;Réseau</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>Aff&amp;ichage</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuel (en anglais)</translation>
    </message>
    <message>
        <source>&amp;About Scarp</source>
        <translation>À &amp;propos de Scarp</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>Zoom &amp;avant</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Zoom a&amp;rrière</translation>
    </message>
    <message>
        <source>&amp;Fit map</source>
        <translation>A&amp;juster la carte</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Outils</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Imprimer</translation>
    </message>
    <message>
        <source>Working day</source>
        <translation>Journée</translation>
    </message>
    <message>
        <source>Add site</source>
        <translation>Ajouter un site</translation>
    </message>
    <message>
        <source>Depot</source>
        <translation>Dépôt</translation>
    </message>
    <message>
        <source>Find a street, id or class</source>
        <translation>Chercher une rue, un identifiant, une classe</translation>
    </message>
    <message>
        <source>No street matches “%1”.</source>
        <translation>Aucune rue ne correspond à «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>About Scarp</source>
        <translation>À propos de Scarp</translation>
    </message>
    <message>
        <source>Scarp %1 plans refuse, gritting and sweeping rounds when the quantity on each street is uncertain.

It follows Fleury, Lacomme and Prins, &quot;Stochastic Capacitated Arc Routing Problem&quot;.

Scarp is free software under the GNU General Public License, version 3, and comes with no warranty.</source>
        <translation>Scarp %1 planifie les tournées de collecte, de salage et de balayage quand la quantité de chaque rue est incertaine.

Il suit Fleury, Lacomme et Prins, «&#xa0;Stochastic Capacitated Arc Routing Problem&#xa0;».

Scarp est un logiciel libre sous licence publique générale GNU, version 3, fourni sans garantie.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Drag on the map around the streets to select. Hold Ctrl to add to the selection.</source>
        <translation>Entourez sur la carte les rues à sélectionner. Maintenez Ctrl pour ajouter à la sélection.</translation>
    </message>
    <message>
        <source>Click the place on the map, or move it under the cross and press Return.</source>
        <translation>Cliquez à l’endroit voulu sur la carte, ou amenez-le sous la croix et appuyez sur Entrée.</translation>
    </message>
    <message>
        <source>Unsaved work from an earlier start can be recovered from the File menu.</source>
        <translation>Un travail non enregistré d’un lancement précédent peut être récupéré depuis le menu Fichier.</translation>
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
        <translation>Apprendre des tic&amp;kets…</translation>
    </message>
    <message>
        <source>Autosave is failing, so a crash would lose your unsaved work. %1</source>
        <translation>L’enregistrement automatique échoue&#xa0;: un plantage ferait perdre votre travail non enregistré. %1</translation>
    </message>
    <message>
        <source>Click a barrier or a road to open or close it. Esc ends this.</source>
        <translation>Cliquez sur un obstacle ou une route pour l’ouvrir ou le fermer. Échap pour terminer.</translation>
    </message>
    <message>
        <source>Save the files of the worked &amp;example…</source>
        <translation>Enregistrer les fichiers de l’&amp;exemple guidé…</translation>
    </message>
    <message>
        <source>&amp;Layers</source>
        <translation>Couc&amp;hes</translation>
    </message>
    <message numerus="yes">
        <source>%n street(s) cannot be served. The map shows them dotted, and the notes below it say why.</source>
        <translation>
            <numerusform>%n rue est impossible à traiter. La carte la montre en pointillé, et les notes en dessous disent pourquoi.</numerusform>
            <numerusform>%n rues sont impossibles à traiter. La carte les montre en pointillé, et les notes en dessous disent pourquoi.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>scarp::ManualWindow</name>
    <message>
        <source>Scarp manual</source>
        <translation>Manuel de Scarp</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Chercher dans le manuel</translation>
    </message>
</context>
<context>
    <name>scarp::MapEditor</name>
    <message>
        <source>Move the depot</source>
        <translation>Déplacer le dépôt</translation>
    </message>
    <message>
        <source>Add an unloading site</source>
        <translation>Ajouter un site de vidage</translation>
    </message>
    <message>
        <source>Add a depot</source>
        <translation>Ajouter un dépôt</translation>
    </message>
    <message>
        <source>Set where days end</source>
        <translation>Choisir la fin des journées</translation>
    </message>
    <message>
        <source>Close roads</source>
        <translation>Fermer des routes</translation>
    </message>
    <message>
        <source>Open roads</source>
        <translation>Ouvrir des routes</translation>
    </message>
</context>
<context>
    <name>scarp::MapView</name>
    <message>
        <source>Drop on a trip</source>
        <translation>Déposer sur une tournée</translation>
    </message>
    <message>
        <source>Move to trip %1</source>
        <translation>Déplacer vers la tournée %1</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Expected quantity %1</source>
        <translation>Quantité attendue %1</translation>
    </message>
    <message>
        <source>One-way</source>
        <translation>Sens unique</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Fermée</translation>
    </message>
    <message>
        <source>Trip %1</source>
        <translation>Tournée %1</translation>
    </message>
    <message>
        <source>Opened despite %1</source>
        <translation>Ouverte malgré %1</translation>
    </message>
</context>
<context>
    <name>scarp::PdfPages</name>
    <message>
        <source>Pages</source>
        <translation>Pages</translation>
    </message>
    <message>
        <source>of %1</source>
        <translation>sur %1</translation>
    </message>
    <message>
        <source>P&amp;age</source>
        <translation>P&amp;age</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Whole page</source>
        <translation>Page entière</translation>
    </message>
    <message>
        <source>Page width</source>
        <translation>Largeur de page</translation>
    </message>
</context>
<context>
    <name>scarp::Phrase</name>
    <message>
        <source>the archive unpacks to more than the limit of %1 MB</source>
        <translation>l’archive décompressée dépasse la limite de %1 Mo</translation>
    </message>
    <message>
        <source>this packed file is not OpenStreetMap data; unpack it first</source>
        <translation>ce fichier compressé ne contient pas de données OpenStreetMap&#xa0;; décompressez-le d’abord</translation>
    </message>
    <message>
        <source>the layer cannot be put together: %1</source>
        <translation>la couche ne peut pas être assemblée&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 needs latitudes and longitudes, which this network lacks; CSV and PDF do not</source>
        <translation>%1 exige des latitudes et longitudes, que ce réseau n’a pas&#xa0;; CSV et PDF s’en passent</translation>
    </message>
    <message>
        <source>the ZIP archive cannot be put together</source>
        <translation>l’archive ZIP ne peut pas être assemblée</translation>
    </message>
    <message>
        <source>the project is damaged: it is not a whole ZIP archive, and may be cut short</source>
        <translation>le projet est endommagé&#xa0;: ce n’est pas une archive ZIP entière, il est peut-être tronqué</translation>
    </message>
    <message>
        <source>the project is damaged: its part %1 is missing or unreadable</source>
        <translation>le projet est endommagé&#xa0;: sa partie %1 est absente ou illisible</translation>
    </message>
    <message>
        <source>the project&apos;s part %1 unpacks to more than the limit of %2 MB</source>
        <translation>la partie %1 du projet, décompressée, dépasse la limite de %2 Mo</translation>
    </message>
    <message>
        <source>the project is damaged: its part %1 fails its checksum</source>
        <translation>le projet est endommagé&#xa0;: la somme de contrôle de sa partie %1 est fausse</translation>
    </message>
    <message>
        <source>the file ends without a CAPACIDAD or CAPACITY line</source>
        <translation>le fichier se termine sans ligne CAPACIDAD ou CAPACITY</translation>
    </message>
    <message>
        <source>expected &quot;KEYWORD : value&quot; or a link, but found &quot;%1&quot;</source>
        <translation>«&#xa0;MOT-CLÉ&#xa0;: valeur&#xa0;» ou un tronçon était attendu, et non «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>line %1: the unknown keyword %2 was ignored</source>
        <translation>ligne %1&#xa0;: le mot-clé inconnu %2 a été ignoré</translation>
    </message>
    <message>
        <source>a link must look like &quot;( 1, 2) cost 13 demand 1&quot;, not &quot;%1&quot;</source>
        <translation>un tronçon doit avoir la forme «&#xa0;( 1, 2) cost 13 demand 1&#xa0;», et non «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>a link comes before the line that starts its list, such as LISTA_ARISTAS_REQ</source>
        <translation>un tronçon précède la ligne qui ouvre sa liste, comme LISTA_ARISTAS_REQ</translation>
    </message>
    <message>
        <source>a link cannot have a value called &quot;%1&quot;</source>
        <translation>un tronçon ne peut pas avoir de valeur nommée «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>this required link has no demand</source>
        <translation>ce tronçon à traiter n’a pas de demande</translation>
    </message>
    <message>
        <source>this link has no cost</source>
        <translation>ce tronçon n’a pas de coût</translation>
    </message>
    <message>
        <source>this link has a demand, but is in a list of links that need no service</source>
        <translation>ce tronçon a une demande, mais figure dans une liste de tronçons à ne pas traiter</translation>
    </message>
    <message>
        <source>a link needs four numbers (two nodes, cost and demand), not &quot;%1&quot;</source>
        <translation>un tronçon exige quatre nombres (deux nœuds, coût et demande), et non «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>the file ends after %1 of the %2 links that line %3 announces; it may be cut short</source>
        <translation>le fichier se termine après %1 des %2 tronçons annoncés à la ligne %3&#xa0;; il est peut-être tronqué</translation>
    </message>
    <message>
        <source>the file lists %1 links where line %3 announces %2</source>
        <translation>le fichier liste %1 tronçons alors que la ligne %3 en annonce %2</translation>
    </message>
    <message>
        <source>the file ends without a DEPOSITO or DEPOT line; it may be cut short</source>
        <translation>le fichier se termine sans ligne DEPOSITO ou DEPOT&#xa0;; il est peut-être tronqué</translation>
    </message>
    <message>
        <source>the depot, node %1, is on no link</source>
        <translation>le dépôt, nœud %1, n’est sur aucun tronçon</translation>
    </message>
    <message>
        <source>the unloading site, node %1, is no junction of this network</source>
        <translation>le site de vidage, nœud %1, n’est pas un carrefour de ce réseau</translation>
    </message>
    <message>
        <source>the file has a shift but no DUMPING_SITES line, so vehicles unload at the depot</source>
        <translation>le fichier a un poste mais pas de ligne DUMPING_SITES&#xa0;; les véhicules vident donc au dépôt</translation>
    </message>
    <message>
        <source>there is no column called &quot;%1&quot;; the columns are %2</source>
        <translation>aucune colonne ne s’appelle «&#xa0;%1&#xa0;»&#xa0;; les colonnes sont %2</translation>
    </message>
    <message>
        <source>no street is of these classes, which were to be served on both sides: %1</source>
        <translation>aucune rue n’est de ces classes, qui devaient être traitées des deux côtés&#xa0;: %1</translation>
    </message>
    <message>
        <source>the place given with %1 is %2 km from the nearest street; latitude comes first, then longitude</source>
        <translation>le lieu donné par %1 est à %2 km de la rue la plus proche&#xa0;; la latitude précède la longitude</translation>
    </message>
    <message>
        <source>the place given with %1 was moved %2 m, to the nearest junction that a lorry can both reach and leave</source>
        <translation>le lieu donné par %1 a été déplacé de %2 m, au carrefour le plus proche qu’un camion peut atteindre et quitter</translation>
    </message>
    <message>
        <source>the network&apos;s costs have no unit, so they were taken as seconds of the shift</source>
        <translation>les coûts du réseau n’ont pas d’unité&#xa0;; ils ont été pris pour des secondes du poste</translation>
    </message>
    <message>
        <source>the file cannot be written: %1</source>
        <translation>le fichier ne peut pas être écrit&#xa0;: %1</translation>
    </message>
    <message>
        <source>the file cannot be written: a folder or a device has this name</source>
        <translation>le fichier ne peut pas être écrit&#xa0;: un dossier ou un périphérique porte ce nom</translation>
    </message>
    <message>
        <source>the file does not exist</source>
        <translation>le fichier n’existe pas</translation>
    </message>
    <message>
        <source>this is a folder or a device, not a file</source>
        <translation>c’est un dossier ou un périphérique, pas un fichier</translation>
    </message>
    <message>
        <source>the file is larger than the limit of %1 MB</source>
        <translation>le fichier dépasse la limite de %1 Mo</translation>
    </message>
    <message>
        <source>the file cannot be read: %1</source>
        <translation>le fichier ne peut pas être lu&#xa0;: %1</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>le fichier est vide</translation>
    </message>
    <message>
        <source>the file is damaged, cut short or lacks a part: %1</source>
        <translation>le fichier est endommagé, tronqué ou incomplet&#xa0;: %1</translation>
    </message>
    <message>
        <source>the archive is empty, damaged or cut short</source>
        <translation>l’archive est vide, endommagée ou tronquée</translation>
    </message>
    <message>
        <source>entries of &quot;features&quot; whose type is not &quot;Feature&quot;: %1</source>
        <translation>entrées de «&#xa0;features&#xa0;» dont le type n’est pas «&#xa0;Feature&#xa0;»&#xa0;: %1</translation>
    </message>
    <message>
        <source>the layer %1 holds points, not street lines</source>
        <translation>la couche %1 contient des points, pas des lignes de rues</translation>
    </message>
    <message>
        <source>the layer %1 holds polygons, not street lines</source>
        <translation>la couche %1 contient des polygones, pas des lignes de rues</translation>
    </message>
    <message>
        <source>the layer %1 holds no street lines</source>
        <translation>la couche %1 ne contient pas de lignes de rues</translation>
    </message>
    <message>
        <source>there is no layer called &quot;%1&quot;; the layers are %2</source>
        <translation>aucune couche ne s’appelle «&#xa0;%1&#xa0;»&#xa0;; les couches sont %2</translation>
    </message>
    <message>
        <source>there are more links than the limit of %1</source>
        <translation>le nombre de tronçons dépasse la limite de %1</translation>
    </message>
    <message>
        <source>features without a line were left out: %1</source>
        <translation>entités sans ligne écartées&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 is too large for a position in metres</source>
        <translation>%1 est trop grand pour une position en mètres</translation>
    </message>
    <message>
        <source>%1 names node %2, which is not in the list of nodes</source>
        <translation>%1 désigne le nœud %2, absent de la liste des nœuds</translation>
    </message>
    <message>
        <source>two nodes have the id %1</source>
        <translation>deux nœuds ont l’identifiant %1</translation>
    </message>
    <message>
        <source>%1 must be a pair of x and y</source>
        <translation>%1 doit être un couple x et y</translation>
    </message>
    <message>
        <source>%1 must not be negative, but is %2</source>
        <translation>%1 ne doit pas être négatif, mais vaut %2</translation>
    </message>
    <message>
        <source>%1 does not start where the approach ends</source>
        <translation>%1 ne commence pas là où finit l’approche</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>%1 est absent</translation>
    </message>
    <message>
        <source>%1 must list three nodes</source>
        <translation>%1 doit lister trois nœuds</translation>
    </message>
    <message>
        <source>%1 names link %2, which is not in the list of links</source>
        <translation>%1 désigne le tronçon %2, absent de la liste des tronçons</translation>
    </message>
    <message>
        <source>this is not valid JSON: %1</source>
        <translation>ce n’est pas du JSON valide&#xa0;: %1</translation>
    </message>
    <message>
        <source>the file must hold one JSON object, not a list</source>
        <translation>le fichier doit contenir un objet JSON, pas une liste</translation>
    </message>
    <message>
        <source>%1 must be an object</source>
        <translation>%1 doit être un objet</translation>
    </message>
    <message>
        <source>%1 must be a list</source>
        <translation>%1 doit être une liste</translation>
    </message>
    <message>
        <source>%1 must be a number</source>
        <translation>%1 doit être un nombre</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3, not %4</source>
        <translation>%1 doit être entre %2 et %3, et non %4</translation>
    </message>
    <message>
        <source>%1 must be true or false</source>
        <translation>%1 doit valoir true ou false</translation>
    </message>
    <message>
        <source>%1 must be a string</source>
        <translation>%1 doit être une chaîne</translation>
    </message>
    <message>
        <source>the file&apos;s format is &quot;%1&quot;, where &quot;%2&quot; is needed</source>
        <translation>le format du fichier est «&#xa0;%1&#xa0;», alors qu’il faut «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>the file is of version %1, and needs a newer Scarp; this one reads up to version %2</source>
        <translation>le fichier est en version %1 et exige un Scarp plus récent&#xa0;; celui-ci lit jusqu’à la version %2</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;</source>
        <translation>%1 ne peut pas valoir «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>paths and other lines that are not roads were left out: %1</source>
        <translation>chemins et autres lignes qui ne sont pas des routes, écartés&#xa0;: %1</translation>
    </message>
    <message>
        <source>features with an empty %1 are only driven: %2</source>
        <translation>les entités dont %1 est vide sont seulement empruntées&#xa0;: %2</translation>
    </message>
    <message>
        <source>feature %1: %2 must be a number that is not negative, not &quot;%3&quot;</source>
        <translation>entité %1&#xa0;: %2 doit être un nombre non négatif, et non «&#xa0;%3&#xa0;»</translation>
    </message>
    <message>
        <source>feature %1: %2 must be yes or no, not &quot;%3&quot;</source>
        <translation>entité %1&#xa0;: %2 doit valoir oui ou non, et non «&#xa0;%3&#xa0;»</translation>
    </message>
    <message>
        <source>a row of this list needs %1 values, not &quot;%2&quot;</source>
        <translation>une ligne de cette liste exige %1 valeurs, et non «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>the header announces %1 rows of the kind &quot;%2&quot;, but the file has %3; it may be cut short</source>
        <translation>l’en-tête annonce %1 lignes du type «&#xa0;%2&#xa0;», mais le fichier en a %3&#xa0;; il est peut-être tronqué</translation>
    </message>
    <message>
        <source>two links have the id %1</source>
        <translation>deux tronçons ont l’identifiant %1</translation>
    </message>
    <message>
        <source>node %1 is listed as a task twice</source>
        <translation>le nœud %1 figure deux fois comme rue</translation>
    </message>
    <message>
        <source>the capacity must be above 0 and at most %1, not %2</source>
        <translation>la capacité doit être supérieure à 0 et d’au plus %1, et non %2</translation>
    </message>
    <message>
        <source>the demand of task %1 must be from 0 to %2, not %3</source>
        <translation>la demande de la rue %1 doit être entre 0 et %2, et non %3</translation>
    </message>
    <message>
        <source>the standard deviation of task %1 must be from 0 to ten times its demand, not %2</source>
        <translation>l’écart type de la rue %1 doit être entre 0 et dix fois sa demande, et non %2</translation>
    </message>
    <message>
        <source>a cost must be from 0 to %1, not %2</source>
        <translation>un coût doit être entre 0 et %1, et non %2</translation>
    </message>
    <message>
        <source>the file holds no links</source>
        <translation>le fichier ne contient aucun tronçon</translation>
    </message>
    <message>
        <source>this is not a road network in a format that Scarp reads; it starts with &quot;%1&quot;</source>
        <translation>ce n’est pas un réseau routier dans un format lu par Scarp&#xa0;; il commence par «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>the depot, node %1, is no junction of this network</source>
        <translation>le dépôt, nœud %1, n’est pas un carrefour de ce réseau</translation>
    </message>
    <message>
        <source>no depot was given, so a central junction was taken: node %1</source>
        <translation>aucun dépôt n’étant indiqué, un carrefour central a été retenu&#xa0;: nœud %1</translation>
    </message>
    <message>
        <source>a node table needs the columns id, x and y, or id, lat and lon; these are %1</source>
        <translation>une table des nœuds exige les colonnes id, x et y, ou id, lat et lon&#xa0;; elle a %1</translation>
    </message>
    <message>
        <source>the coordinates of node %1 are too large</source>
        <translation>les coordonnées du nœud %1 sont trop grandes</translation>
    </message>
    <message>
        <source>the map is a schematic, because the node table has no position for %1</source>
        <translation>la carte est un schéma, car la table des nœuds n’a pas de position pour %1</translation>
    </message>
    <message>
        <source>the file ends before %1; it may be cut short</source>
        <translation>le fichier se termine avant %1&#xa0;; il est peut-être tronqué</translation>
    </message>
    <message>
        <source>the extract is too large; cut it down to one town or district</source>
        <translation>l’extrait est trop grand&#xa0;; réduisez-le à une ville ou un quartier</translation>
    </message>
    <message>
        <source>the OpenStreetMap data is damaged or cut short: %1</source>
        <translation>les données OpenStreetMap sont endommagées ou tronquées&#xa0;: %1</translation>
    </message>
    <message>
        <source>ways that cite missing nodes end where the extract does: %1</source>
        <translation>les chemins qui citent des nœuds absents s’arrêtent au bord de l’extrait&#xa0;: %1</translation>
    </message>
    <message>
        <source>streets that are closed to the lorry were left out: %1</source>
        <translation>rues interdites au camion, écartées&#xa0;: %1</translation>
    </message>
    <message>
        <source>closed to the lorry</source>
        <translation>interdite au camion</translation>
    </message>
    <message>
        <source>cut by the boundary of the extract</source>
        <translation>coupée par le bord de l’extrait</translation>
    </message>
    <message>
        <source>turn restrictions whose ways do not join up were ignored: %1</source>
        <translation>interdictions de tourner ignorées, leurs chemins ne se rejoignant pas&#xa0;: %1</translation>
    </message>
    <message>
        <source>trip %1 serves nothing</source>
        <translation>la tournée %1 ne traite rien</translation>
    </message>
    <message>
        <source>task %1 is served twice, in trips %2 and %3</source>
        <translation>la rue %1 est traitée deux fois, dans les tournées %2 et %3</translation>
    </message>
    <message>
        <source>trip %1 serves %2, which is not a task of this network</source>
        <translation>la tournée %1 traite %2, qui n’est pas une rue de ce réseau</translation>
    </message>
    <message>
        <source>trip %1 serves task %2 from %3 to %4, but it joins %5 and %6</source>
        <translation>la tournée %1 traite la rue %2 de %3 à %4, mais celle-ci relie %5 et %6</translation>
    </message>
    <message>
        <source>trip %1 serves task %2 from %3 to %4, but it runs only from %5 to %6</source>
        <translation>la tournée %1 traite la rue %2 de %3 à %4, mais celle-ci ne va que de %5 à %6</translation>
    </message>
    <message>
        <source>trip %1 must belong to one vehicle, not to %2</source>
        <translation>la tournée %1 doit appartenir à un seul véhicule, et non à %2</translation>
    </message>
    <message>
        <source>a list of trips needs a &quot;trip&quot; column, and an &quot;id&quot; or a &quot;street&quot; column; it has %1</source>
        <translation>une liste de tournées exige une colonne «&#xa0;trip&#xa0;», et une colonne «&#xa0;id&#xa0;» ou «&#xa0;street&#xa0;»&#xa0;; elle a %1</translation>
    </message>
    <message>
        <source>the list holds more than one plan; keep the rows of one</source>
        <translation>la liste contient plusieurs plans&#xa0;; gardez les lignes d’un seul</translation>
    </message>
    <message>
        <source>this row lacks its trip or its street</source>
        <translation>il manque à cette ligne sa tournée ou sa rue</translation>
    </message>
    <message>
        <source>a quotation mark is never closed; the file may be cut short</source>
        <translation>un guillemet n’est jamais fermé&#xa0;; le fichier est peut-être tronqué</translation>
    </message>
    <message>
        <source>this row has %1 cells where the header has %2; a name or a decimal comma may lack its quotes</source>
        <translation>cette ligne a %1 cellules et l’en-tête %2&#xa0;; il manque peut-être des guillemets à un nom ou à un nombre à virgule</translation>
    </message>
    <message>
        <source>the last row is shorter than all others; the file may be cut short</source>
        <translation>la dernière ligne est plus courte que toutes les autres&#xa0;; le fichier est peut-être tronqué</translation>
    </message>
    <message>
        <source>there is no sheet called &quot;%1&quot;; the sheets are %2</source>
        <translation>aucune feuille ne s’appelle «&#xa0;%1&#xa0;»&#xa0;; les feuilles sont %2</translation>
    </message>
    <message>
        <source>%1 must be a number, not &quot;%2&quot;</source>
        <translation>%1 doit être un nombre, et non «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but the file&apos;s other numbers have a decimal comma</source>
        <translation>%1 vaut «&#xa0;%2&#xa0;», mais les autres nombres du fichier ont une virgule décimale</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but the file&apos;s other numbers have a decimal point</source>
        <translation>%1 vaut «&#xa0;%2&#xa0;», mais les autres nombres du fichier ont un point décimal</translation>
    </message>
    <message>
        <source>streets with more demand than a vehicle holds were split: %1</source>
        <translation>rues divisées, leur demande dépassant la capacité d’un véhicule&#xa0;: %1</translation>
    </message>
    <message>
        <source>street %1 has a demand of %2, far more than the capacity of %3; check their units</source>
        <translation>la rue %1 a une demande de %2, bien plus que la capacité de %3&#xa0;; vérifiez leurs unités</translation>
    </message>
    <message>
        <source>split, because its demand of %1 is more than a vehicle holds</source>
        <translation>divisée, car sa demande de %1 dépasse la capacité d’un véhicule</translation>
    </message>
    <message>
        <source>the file holds no street that a lorry may drive</source>
        <translation>le fichier ne contient aucune rue ouverte aux camions</translation>
    </message>
    <message>
        <source>%1 must be yes or no, not &quot;%2&quot;</source>
        <translation>%1 doit valoir oui ou non, et non «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>%1 is empty; remove this row if it is a note or a total</source>
        <translation>%1 est vide&#xa0;; supprimez cette ligne si c’est une note ou un total</translation>
    </message>
    <message>
        <source>every row was taken as one-way, because &quot;directed&quot; is empty and most rows have a twin in the other direction</source>
        <translation>chaque ligne a été prise pour un sens unique, car «&#xa0;directed&#xa0;» est vide et la plupart des lignes ont une jumelle en sens inverse</translation>
    </message>
    <message>
        <source>the column %1 was taken as a length in metres</source>
        <translation>la colonne %1 a été prise pour une longueur en mètres</translation>
    </message>
    <message>
        <source>links are numbered by row, because the column %1 has empty or repeated ids</source>
        <translation>les tronçons sont numérotés par ligne, car la colonne %1 a des identifiants vides ou répétés</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not &quot;%4&quot;</source>
        <translation>%1 doit être un entier entre %2 et %3, et non «&#xa0;%4&#xa0;»</translation>
    </message>
    <message>
        <source>no street can be driven there and back; check the one-way streets</source>
        <translation>aucune rue ne permet l’aller et le retour&#xa0;; vérifiez les sens uniques</translation>
    </message>
    <message>
        <source>an unloading time must be at most %1 s, not %2</source>
        <translation>une durée de vidage doit être d’au plus %1 s, et non %2</translation>
    </message>
    <message>
        <source>a shift of %1 s is too short for task %2: a day with that task alone takes %3 s</source>
        <translation>un poste de %1 s est trop court pour la rue %2&#xa0;: une journée avec cette seule rue dure %3 s</translation>
    </message>
    <message>
        <source>trip %1 has a load of %2, more than the vehicle&apos;s capacity of %3</source>
        <translation>la tournée %1 a une charge de %2, supérieure à la capacité du véhicule de %3</translation>
    </message>
    <message>
        <source>no trip serves task %1 (tasks left out: %2)</source>
        <translation>aucune tournée ne traite la rue %1 (rues omises&#xa0;: %2)</translation>
    </message>
    <message>
        <source>task %1 has a demand of %2, more than the vehicle&apos;s capacity of %3</source>
        <translation>la rue %1 a une demande de %2, supérieure à la capacité du véhicule de %3</translation>
    </message>
    <message>
        <source>the street is closed</source>
        <translation>la rue est fermée</translation>
    </message>
    <message>
        <source>on an island, not connected to the depot</source>
        <translation>isolée, sans liaison avec le dépôt</translation>
    </message>
    <message>
        <source>no way there from the depot</source>
        <translation>aucun chemin depuis le dépôt</translation>
    </message>
    <message>
        <source>no way back to the depot</source>
        <translation>aucun chemin de retour au dépôt</translation>
    </message>
    <message>
        <source>turn restrictions or barriers cut it off from the depot</source>
        <translation>des interdictions de tourner ou des barrières la coupent du dépôt</translation>
    </message>
    <message>
        <source>the unloading site at node %1 cannot be reached from the streets to serve</source>
        <translation>le site de vidage au nœud %1 est inaccessible depuis les rues à traiter</translation>
    </message>
    <message>
        <source>the unloading site at node %1 cannot be left again; there is no way back from it</source>
        <translation>le site de vidage au nœud %1 ne peut pas être quitté&#xa0;; aucun chemin n’en revient</translation>
    </message>
    <message>
        <source>the way between the depot or an unloading site and task %1 costs more than the limit of %2; use a larger unit of cost</source>
        <translation>le chemin entre le dépôt ou un site de vidage et la rue %1 coûte plus que la limite de %2&#xa0;; prenez une unité de coût plus grande</translation>
    </message>
    <message>
        <source>there are %1 tasks, and Scarp plans at most %2; divide the area</source>
        <translation>il y a %1 rues, et Scarp en planifie au plus %2&#xa0;; divisez la zone</translation>
    </message>
    <message>
        <source>no street or point needs service</source>
        <translation>aucune rue ni aucun point n’est à traiter</translation>
    </message>
    <message>
        <source>no task can be reached from the depot and back</source>
        <translation>aucune rue n’est accessible en aller-retour depuis le dépôt</translation>
    </message>
    <message>
        <source>there are more turns than the limit of %1</source>
        <translation>le nombre de virages dépasse la limite de %1</translation>
    </message>
    <message>
        <source>there are more unloading sites than the limit of %1</source>
        <translation>le nombre de sites de vidage dépasse la limite de %1</translation>
    </message>
    <message>
        <source>the plan needs %1 vehicles, %2 more than the %3 allowed; those would need a shift of about %4 s</source>
        <translation>le plan exige %1 véhicules, %2 de plus que les %3 autorisés&#xa0;; il faudrait à ceux-ci un poste d’environ %4 s</translation>
    </message>
    <message>
        <source>the day of vehicle %1 takes %2 s, which is longer than the shift</source>
        <translation>la journée du véhicule %1 dure %2 s, plus que le poste</translation>
    </message>
    <message>
        <source>vehicle %1 has a chance of overtime of %2, above the limit of %3</source>
        <translation>le véhicule %1 a une probabilité d’heures supplémentaires de %2, au-dessus de la limite de %3</translation>
    </message>
    <message>
        <source>no plan was found that meets the limit of %1; the nearest value reached is %2</source>
        <translation>aucun plan respectant la limite de %1 n’a été trouvé&#xa0;; la valeur la plus proche est %2</translation>
    </message>
    <message>
        <source>the plan does not meet the limit of %1; its value is %2</source>
        <translation>le plan ne respecte pas la limite de %1&#xa0;; sa valeur est %2</translation>
    </message>
    <message>
        <source>the project would be too large to open again; delete some plans</source>
        <translation>le projet serait trop gros pour être rouvert&#xa0;; supprimez des plans</translation>
    </message>
    <message>
        <source>the picture cannot be put together</source>
        <translation>l’image ne peut pas être produite</translation>
    </message>
    <message>
        <source>a timeline needs a working day, and this network has none</source>
        <translation>une chronologie exige une journée de travail, et ce réseau n’en a pas</translation>
    </message>
    <message>
        <source>the file&apos;s name must end in one of %1</source>
        <translation>le nom du fichier doit se terminer par l’un de %1</translation>
    </message>
    <message>
        <source>the printer cannot be used</source>
        <translation>l’imprimante est inutilisable</translation>
    </message>
    <message>
        <source>the file is not Unicode, and was read as %1; set %2 if names look wrong</source>
        <translation>le fichier n&apos;est pas en Unicode et a été lu comme %1 ; réglez %2 si les noms semblent faux</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could have decimals or thousands, and no other number shows which; set %2 to point or comma</source>
        <translation>« %1 » peut avoir des décimales ou des milliers, et aucun autre nombre ne tranche ; réglez %2 sur point ou virgule</translation>
    </message>
    <message>
        <source>%1 must name a code page, such as windows-1250, not &quot;%2&quot;</source>
        <translation>%1 doit nommer une page de code, telle que windows-1250, et non « %2 »</translation>
    </message>
    <message>
        <source>these values of %1 were taken as two-way: %2; set %3 and %4 if that is wrong</source>
        <translation>ces valeurs de %1 ont été prises pour du double sens : %2 ; réglez %3 et %4 si c&apos;est faux</translation>
    </message>
    <message>
        <source>the streets have no classes to choose from; name the column that holds them with %1</source>
        <translation>les rues n&apos;ont pas de classes à choisir ; indiquez leur colonne avec %1</translation>
    </message>
    <message>
        <source>no street is of a class to serve (%1 %2); the classes are %3</source>
        <translation>aucune rue n&apos;est d&apos;une classe à desservir (%1 %2) ; les classes sont %3</translation>
    </message>
    <message>
        <source>give %1 once, or once for each of the %2 unloading sites, not %3 times</source>
        <translation>donnez %1 une fois, ou une fois pour chacun des %2 sites de vidage, et non %3 fois</translation>
    </message>
    <message>
        <source>the file has its own tasks, demands and costs, so %1 was ignored</source>
        <translation>le fichier a ses propres rues, quantités et coûts ; %1 a donc été ignoré</translation>
    </message>
    <message>
        <source>%1 has no effect on this kind of file, and was ignored</source>
        <translation>%1 est sans effet sur ce type de fichier et a été ignoré</translation>
    </message>
    <message>
        <source>the network holds no size limits, so %1 has no effect</source>
        <translation>le réseau n&apos;a aucune limite de gabarit ; %1 est donc sans effet</translation>
    </message>
    <message>
        <source>%1 must be %2 in degrees, not &quot;%3&quot;</source>
        <translation>%1 doit être %2 en degrés, et non « %3 »</translation>
    </message>
    <message>
        <source>give %1 or %2, not both</source>
        <translation>donnez %1 ou %2, pas les deux</translation>
    </message>
    <message>
        <source>the largest line layer, %1, was read; %2 can be %3</source>
        <translation>la plus grande couche de lignes, %1, a été lue ; %2 peut valoir %3</translation>
    </message>
    <message>
        <source>%1 must name a coordinate system, such as EPSG:27700, not &quot;%2&quot;</source>
        <translation>%1 doit nommer un système de coordonnées, tel que EPSG:27700, et non « %2 »</translation>
    </message>
    <message>
        <source>the file names no coordinate system, so the units of its coordinates cannot be known; give one with %1, such as EPSG:27700, or EPSG:4326 for degrees</source>
        <translation>le fichier ne nomme aucun système de coordonnées, leur unité est donc inconnue ; donnez-en un avec %1, tel que EPSG:27700, ou EPSG:4326 pour des degrés</translation>
    </message>
    <message>
        <source>the point %1, %2 is outside the file&apos;s coordinate system, so the units of its coordinates cannot be known; give the right one with %3, such as EPSG:27700</source>
        <translation>le point %1, %2 est hors du système de coordonnées du fichier, leur unité est donc inconnue ; donnez le bon avec %3, tel que EPSG:27700</translation>
    </message>
    <message>
        <source>places where lines cross at a shared vertex were left unjoined, as bridges: %1; set %2 if they are junctions</source>
        <translation>croisements de lignes à un sommet commun laissés disjoints, comme des ponts : %1 ; activez %2 si ce sont des carrefours</translation>
    </message>
    <message>
        <source>the network has no latitudes and longitudes, so %1 cannot be used; a table gets them from %2</source>
        <translation>le réseau n&apos;a ni latitudes ni longitudes, %1 est donc inutilisable ; un tableau les reçoit de %2</translation>
    </message>
    <message>
        <source>a table of streets needs a &quot;%1&quot; column; choose %2 from %3</source>
        <translation>un tableau de rues exige une colonne « %1 » ; choisissez %2 parmi %3</translation>
    </message>
    <message>
        <source>the network has no depot; set %1</source>
        <translation>le réseau n&apos;a pas de dépôt ; réglez %1</translation>
    </message>
    <message>
        <source>the network gives no vehicle capacity; set %1, or %2 to waste, gritting or sweeping</source>
        <translation>le réseau ne donne pas de capacité de véhicule ; réglez %1, ou %2 sur collecte, salage ou balayage</translation>
    </message>
    <message>
        <source>the network gives no demands; set %1 or %2, or %3 to waste, gritting or sweeping</source>
        <translation>le réseau ne donne pas de quantités ; réglez %1 ou %2, ou %3 sur collecte, salage ou balayage</translation>
    </message>
    <message>
        <source>the classic search knows neither a working day nor locked trips; use the fast search, or leave the day out (%1)</source>
        <translation>la recherche classique ne connaît ni journée de travail ni tournées verrouillées ; utilisez la recherche rapide, ou omettez la journée (%1)</translation>
    </message>
    <message>
        <source>%1 must be one of %2, not &quot;%3&quot;</source>
        <translation>%1 doit valoir l&apos;un de %2, et non « %3 »</translation>
    </message>
    <message>
        <source>%1 must be above %2 and at most %3, not %4</source>
        <translation>%1 doit dépasser %2 et valoir au plus %3, et non %4</translation>
    </message>
    <message>
        <source>objective %1 has a limit, and needs %2 to set it</source>
        <translation>l&apos;objectif %1 a une limite, que %2 doit fixer</translation>
    </message>
    <message>
        <source>Tight</source>
        <translation>Serré</translation>
    </message>
    <message>
        <source>Slack</source>
        <translation>Marge</translation>
    </message>
    <message>
        <source>Law</source>
        <translation>Loi</translation>
    </message>
    <message>
        <source>Approach</source>
        <translation>Approche</translation>
    </message>
    <message>
        <source>How the plan allows for uncertain quantities.</source>
        <translation>Comment le plan tient compte des quantités incertaines.</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objectif</translation>
    </message>
    <message>
        <source>What the law approach minimises, from 1 to 5.1.</source>
        <translation>Ce que minimise l&apos;approche par la loi, de 1 à 5.1.</translation>
    </message>
    <message>
        <source>Weight k</source>
        <translation>Poids k</translation>
    </message>
    <message>
        <source>Higher pays more for days that all cost the same; 0 ignores the spread.</source>
        <translation>Plus il est haut, plus on paie pour des jours de coût égal&#xa0;; 0 ignore la dispersion.</translation>
    </message>
    <message>
        <source>Fill to</source>
        <translation>Remplir à</translation>
    </message>
    <message>
        <source>The share of the vehicle that slack plans with.</source>
        <translation>La part du véhicule que l’approche marge utilise.</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>The limit of objectives 2, 4, 5 and their variants.</source>
        <translation>La limite des objectifs 2, 4, 5 et de leurs variantes.</translation>
    </message>
    <message>
        <source>Moves m</source>
        <translation>Retours m</translation>
    </message>
    <message>
        <source>Overtime, at most</source>
        <translation>Heures sup., au plus</translation>
    </message>
    <message>
        <source>Each vehicle&apos;s share of days past its shift.</source>
        <translation>La part des jours où un véhicule dépasse son poste.</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sans limite</translation>
    </message>
    <message>
        <source>Even days</source>
        <translation>Journées égales</translation>
    </message>
    <message>
        <source>Tidy areas</source>
        <translation>Secteurs nets</translation>
    </message>
    <message>
        <source>A weight: try 1 for areas that overlap less.</source>
        <translation>Un poids&#xa0;: essayez 1 pour moins de chevauchement.</translation>
    </message>
    <message>
        <source>Each street</source>
        <translation>Chaque rue</translation>
    </message>
    <message>
        <source>How far a street usually is from its average, unless it has its own figure.</source>
        <translation>L’écart habituel d’une rue à sa moyenne, sauf si elle a son propre chiffre.</translation>
    </message>
    <message>
        <source>Whole day</source>
        <translation>Journée entière</translation>
    </message>
    <message>
        <source>Each round</source>
        <translation>Chaque circuit</translation>
    </message>
    <message>
        <source>A round&apos;s streets are heavy or light together, whatever the day.</source>
        <translation>Les rues d&apos;un circuit sont lourdes ou légères ensemble, quel que soit le jour.</translation>
    </message>
    <message>
        <source>Pace varies by</source>
        <translation>L&apos;allure varie de</translation>
    </message>
    <message>
        <source>A crew is quicker on some days than on others.</source>
        <translation>Une équipe va plus vite certains jours que d&apos;autres.</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Lognormal</source>
        <translation>Log-normale</translation>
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
        <translation>Loi des jours et circuits</translation>
    </message>
    <message>
        <source>Student&apos;s law has most days near the average, and a few far from it.</source>
        <translation>Avec la loi de Student, la plupart des jours sont proches de la moyenne, et quelques-uns très loin.</translation>
    </message>
    <message>
        <source>Poisson</source>
        <translation>Poisson</translation>
    </message>
    <message>
        <source>Lognormal and gamma have more very heavy days; Poisson counts items.</source>
        <translation>Log-normale et gamma ont plus de jours très lourds&#xa0;; Poisson compte des unités.</translation>
    </message>
    <message>
        <source>Any task</source>
        <translation>Toute rue</translation>
    </message>
    <message>
        <source>Last task</source>
        <translation>Dernière rue</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formule</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Jours</translation>
    </message>
    <message>
        <source>More simulated days give surer figures.</source>
        <translation>Plus de jours simulés donnent des chiffres plus sûrs.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>Another seed gives another plan, and other days.</source>
        <translation>Une autre graine donne un autre plan, et d’autres jours.</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Rapide</translation>
    </message>
    <message>
        <source>Classic</source>
        <translation>Classique</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Classic is the published algorithm, and much slower.</source>
        <translation>Classique est l’algorithme publié, bien plus lent.</translation>
    </message>
    <message>
        <source>Quick</source>
        <translation>Bref</translation>
    </message>
    <message>
        <source>Thorough</source>
        <translation>Approfondi</translation>
    </message>
    <message>
        <source>Effort</source>
        <translation>Effort</translation>
    </message>
    <message>
        <source>More effort takes longer, and finds slightly cheaper plans.</source>
        <translation>Plus d’effort prend plus de temps, et trouve des plans un peu moins chers.</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Limite de temps</translation>
    </message>
    <message>
        <source>For each plan, in place of the effort.</source>
        <translation>Pour chaque plan, à la place de l&apos;effort.</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Itérations</translation>
    </message>
    <message>
        <source>A limit in place of the effort, which gives the same plan every time.</source>
        <translation>Une limite à la place de l&apos;effort, qui donne toujours le même plan.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Cible</translation>
    </message>
    <message>
        <source>Stop once the objective is this low.</source>
        <translation>S&apos;arrêter dès que l&apos;objectif atteint cette valeur.</translation>
    </message>
    <message>
        <source>All cores</source>
        <translation>Tous les cœurs</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Fils d&apos;exécution</translation>
    </message>
    <message>
        <source>For the search and the simulation.</source>
        <translation>Pour la recherche et la simulation.</translation>
    </message>
    <message>
        <source>Vehicle holds</source>
        <translation>Capacité</translation>
    </message>
    <message>
        <source>In place of the file&apos;s capacity.</source>
        <translation>À la place de la capacité du fichier.</translation>
    </message>
    <message>
        <source>Vehicle weight</source>
        <translation>Poids du véhicule</translation>
    </message>
    <message>
        <source>When laden. It is held against the roads&apos; limits.</source>
        <translation>En charge. Comparé aux limites des routes.</translation>
    </message>
    <message>
        <source>Vehicle height</source>
        <translation>Hauteur du véhicule</translation>
    </message>
    <message>
        <source>It is held against the roads&apos; limits.</source>
        <translation>Comparée aux limites des routes.</translation>
    </message>
    <message>
        <source>Vehicle width</source>
        <translation>Largeur du véhicule</translation>
    </message>
    <message>
        <source>Vehicle length</source>
        <translation>Longueur du véhicule</translation>
    </message>
    <message>
        <source>Axle load</source>
        <translation>Charge à l&apos;essieu</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Poste</translation>
    </message>
    <message>
        <source>The longest planned day of a vehicle.</source>
        <translation>La plus longue journée prévue d&apos;un véhicule.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>Vehicles, at most</source>
        <translation>Véhicules, au plus</translation>
    </message>
    <message>
        <source>The most that may be used.</source>
        <translation>Le plus grand nombre utilisable.</translation>
    </message>
    <message>
        <source>As many as needed</source>
        <translation>Autant que nécessaire</translation>
    </message>
    <message>
        <source>Unloading takes</source>
        <translation>Durée du vidage</translation>
    </message>
    <message>
        <source>Once for all sites, or once for each.</source>
        <translation>Une fois pour tous les sites, ou une fois pour chacun.</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>Non définie</translation>
    </message>
    <message>
        <source>Handling time</source>
        <translation>Temps de manutention</translation>
    </message>
    <message>
        <source>Service time for each unit of quantity.</source>
        <translation>Temps de service par unité de quantité.</translation>
    </message>
    <message>
        <source>Serving speed</source>
        <translation>Vitesse de travail</translation>
    </message>
    <message>
        <source>Along a street that is served.</source>
        <translation>Le long d&apos;une rue desservie.</translation>
    </message>
    <message>
        <source>Travelling speed</source>
        <translation>Vitesse haut-le-pied</translation>
    </message>
    <message>
        <source>Refills</source>
        <translation>Rechargements</translation>
    </message>
    <message>
        <source>Vehicles are refilled, not unloaded, as in gritting.</source>
        <translation>Les véhicules sont rechargés et non vidés, comme pour le salage.</translation>
    </message>
    <message>
        <source>No working day</source>
        <translation>Sans journée de travail</translation>
    </message>
    <message>
        <source>Leave out the file&apos;s sites, shift and times.</source>
        <translation>Omettre les sites, le poste et les durées du fichier.</translation>
    </message>
    <message>
        <source>Depot</source>
        <translation>Dépôt</translation>
    </message>
    <message>
        <source>The depot&apos;s node, in place of the file&apos;s.</source>
        <translation>Le nœud du dépôt, à la place de celui du fichier.</translation>
    </message>
    <message>
        <source>The depot is the nearest junction that a lorry can reach and leave.</source>
        <translation>Le dépôt est le carrefour le plus proche qu&apos;un camion peut atteindre et quitter.</translation>
    </message>
    <message>
        <source>Unloading site</source>
        <translation>Site de vidage</translation>
    </message>
    <message>
        <source>A node at which to unload or refill.</source>
        <translation>Un nœud où vider ou recharger.</translation>
    </message>
    <message>
        <source>The same, at the nearest junction.</source>
        <translation>De même, au carrefour le plus proche.</translation>
    </message>
    <message>
        <source>Waste collection</source>
        <translation>Collecte des déchets</translation>
    </message>
    <message>
        <source>Gritting</source>
        <translation>Salage</translation>
    </message>
    <message>
        <source>Sweeping</source>
        <translation>Balayage</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Service</translation>
    </message>
    <message>
        <source>The job fills in the capacity, the rate, the speeds and how much quantities vary. These are assumptions: put your own figures in their place.</source>
        <translation>Le service fixe la capacité, le taux, les vitesses et la variation des quantités. Ce sont des hypothèses&#xa0;: remplacez-les par vos propres chiffres.</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Taux</translation>
    </message>
    <message>
        <source>Quantity by length, in place of a column.</source>
        <translation>Quantité selon la longueur, à la place d&apos;une colonne.</translation>
    </message>
    <message>
        <source>Classes to serve</source>
        <translation>Classes à traiter</translation>
    </message>
    <message>
        <source>The road classes to serve, or all.</source>
        <translation>Les classes de routes à desservir, ou all.</translation>
    </message>
    <message>
        <source>Area to serve</source>
        <translation>Zone à desservir</translation>
    </message>
    <message>
        <source>Both in one pass</source>
        <translation>Les deux en un passage</translation>
    </message>
    <message>
        <source>A pass for each side</source>
        <translation>Un passage par côté</translation>
    </message>
    <message>
        <source>Sides</source>
        <translation>Côtés</translation>
    </message>
    <message>
        <source>Serve a street in one pass, or once for each side.</source>
        <translation>Desservir une rue en un passage, ou une fois par côté.</translation>
    </message>
    <message>
        <source>Classes served on both sides</source>
        <translation>Classes desservies des deux côtés</translation>
    </message>
    <message>
        <source>The road classes to serve once for each side.</source>
        <translation>Les classes de routes à desservir une fois par côté.</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distance</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>Cost is</source>
        <translation>Le coût est</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Droite</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Gauche</translation>
    </message>
    <message>
        <source>Traffic keeps</source>
        <translation>Circulation à</translation>
    </message>
    <message>
        <source>The side of the road that traffic keeps to.</source>
        <translation>Le côté de la route où l&apos;on circule.</translation>
    </message>
    <message>
        <source>U-turn</source>
        <translation>Demi-tour</translation>
    </message>
    <message>
        <source>Except at dead ends. On maps it is 150 m or 60 s.</source>
        <translation>Sauf dans les impasses. Sur les cartes : 150 m ou 60 s.</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Habituel</translation>
    </message>
    <message>
        <source>Turn on the kerb side</source>
        <translation>Virage côté trottoir</translation>
    </message>
    <message>
        <source>On maps it is 0 m or 5 s.</source>
        <translation>Sur les cartes : 0 m ou 5 s.</translation>
    </message>
    <message>
        <source>Turn across traffic</source>
        <translation>Virage coupant le trafic</translation>
    </message>
    <message>
        <source>On maps it is 0 m or 15 s.</source>
        <translation>Sur les cartes : 0 m ou 15 s.</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Couche</translation>
    </message>
    <message>
        <source>The layer or sheet to read.</source>
        <translation>La couche ou la feuille à lire.</translation>
    </message>
    <message>
        <source>With the line</source>
        <translation>Sens du tracé</translation>
    </message>
    <message>
        <source>The values of the one-way column for traffic with the line.</source>
        <translation>Les valeurs de la colonne de sens unique pour le sens de la ligne.</translation>
    </message>
    <message>
        <source>Against the line</source>
        <translation>Sens inverse</translation>
    </message>
    <message>
        <source>The values of the one-way column for traffic against the line.</source>
        <translation>Les valeurs de la colonne de sens unique pour le sens inverse de la ligne.</translation>
    </message>
    <message>
        <source>Node table</source>
        <translation>Table des nœuds</translation>
    </message>
    <message>
        <source>A table of node positions.</source>
        <translation>Un tableau des positions des nœuds.</translation>
    </message>
    <message>
        <source>None: draw a schematic</source>
        <translation>Aucune&#xa0;: tracer un schéma</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation>Coordonnées</translation>
    </message>
    <message>
        <source>As the file says, or EPSG:27700</source>
        <translation>Selon le fichier, ou EPSG:27700</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Encodage</translation>
    </message>
    <message>
        <source>Detect, or windows-1250</source>
        <translation>Détecter, ou windows-1250</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Détecter</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Point</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Virgule</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Séparateur décimal</translation>
    </message>
    <message>
        <source>Of the numbers in a table.</source>
        <translation>Des nombres d&apos;un tableau.</translation>
    </message>
    <message>
        <source>Join ends within</source>
        <translation>Relier les extrémités à moins de</translation>
    </message>
    <message>
        <source>Line ends this close are one junction.</source>
        <translation>Des extrémités aussi proches forment un seul carrefour.</translation>
    </message>
    <message>
        <source>Join lines that cross at a shared vertex</source>
        <translation>Relier les lignes qui se croisent en un sommet commun</translation>
    </message>
    <message>
        <source>Otherwise such a place is taken for a bridge.</source>
        <translation>Sinon, un tel endroit est pris pour un pont.</translation>
    </message>
    <message>
        <source>The column that holds it. An empty name turns the guess off.</source>
        <translation>La colonne qui le contient. Un nom vide désactive la détection.</translation>
    </message>
    <message>
        <source>From node</source>
        <translation>Nœud de départ</translation>
    </message>
    <message>
        <source>To node</source>
        <translation>Nœud d’arrivée</translation>
    </message>
    <message>
        <source>Cost or length</source>
        <translation>Coût ou longueur</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Identifiant</translation>
    </message>
    <message>
        <source>Street name</source>
        <translation>Nom de rue</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Served</source>
        <translation>Traitée</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Quantité</translation>
    </message>
    <message>
        <source>Quantity&apos;s spread</source>
        <translation>Dispersion de la quantité</translation>
    </message>
    <message>
        <source>One-way</source>
        <translation>Sens unique</translation>
    </message>
    <message>
        <source>links can have side nodes only if every node has a position</source>
        <translation>les liens ne peuvent avoir de nœuds latéraux que si chaque nœud a une position</translation>
    </message>
    <message>
        <source>this is not a table; save it as CSV or xlsx</source>
        <translation>ce n’est pas un tableau&#xa0;; enregistrez-le en CSV ou xlsx</translation>
    </message>
    <message>
        <source>the file cannot be written: another program holds its lock, %1</source>
        <translation>le fichier ne peut pas être écrit&#xa0;: un autre programme détient son verrou, %1</translation>
    </message>
    <message>
        <source>this is no map layer in a format that Scarp reads</source>
        <translation>ce n’est pas une couche dans un format que Scarp lit</translation>
    </message>
    <message>
        <source>the archive holds no map layer; unpack it first</source>
        <translation>l’archive ne contient aucune couche&#xa0;; décompressez-la d’abord</translation>
    </message>
    <message>
        <source>a File Geodatabase must be in a folder whose name ends in .gdb</source>
        <translation>une géodatabase fichier doit être dans un dossier dont le nom finit par .gdb</translation>
    </message>
    <message>
        <source>the latest edits are still in the -wal file, and there is no room for a temporary copy; close the program that has the file open</source>
        <translation>les dernières modifications sont encore dans le fichier -wal, et la place manque pour une copie temporaire&#xa0;; fermez le programme qui a ouvert le fichier</translation>
    </message>
    <message>
        <source>the file is only the first page of a server&apos;s answer, so streets are missing; download the whole layer</source>
        <translation>le fichier n’est que la première page de la réponse d’un serveur, il manque donc des rues&#xa0;; téléchargez la couche entière</translation>
    </message>
    <message>
        <source>the file links to other files, which were not fetched</source>
        <translation>le fichier renvoie à d’autres fichiers, qui n’ont pas été téléchargés</translation>
    </message>
    <message>
        <source>%1 is a formula without a stored result; open the workbook in a spreadsheet, and save it</source>
        <translation>%1 est une formule sans résultat enregistré&#xa0;; ouvrez le classeur dans un tableur et enregistrez-le</translation>
    </message>
    <message>
        <source>there are more sheets than the limit of %1</source>
        <translation>le nombre de feuilles dépasse la limite de %1</translation>
    </message>
    <message>
        <source>there are more cells than the limit of %1</source>
        <translation>le nombre de cellules dépasse la limite de %1</translation>
    </message>
    <message>
        <source>the workbook&apos;s part %1 is missing or damaged; save it again as xlsx or as CSV</source>
        <translation>la partie %1 du classeur manque ou est endommagée&#xa0;; réenregistrez-le en xlsx ou en CSV</translation>
    </message>
    <message>
        <source>the polygon is cut short: it has no END</source>
        <translation>le polygone est tronqué&#xa0;: il lui manque END</translation>
    </message>
    <message>
        <source>the area has more rings than the limit of %1; simplify it</source>
        <translation>la zone a plus d’anneaux que la limite de %1&#xa0;; simplifiez-la</translation>
    </message>
    <message>
        <source>a corner must be a longitude and a latitude, not &quot;%1&quot;</source>
        <translation>un sommet doit être une longitude et une latitude, et non «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>the file given with %1 holds no polygon</source>
        <translation>le fichier indiqué dans %1 ne contient aucun polygone</translation>
    </message>
    <message>
        <source>the area has more corners than the limit of %1; simplify it</source>
        <translation>la zone a plus de sommets que la limite de %1&#xa0;; simplifiez-la</translation>
    </message>
    <message>
        <source>the area&apos;s corner %1, %2 is not in degrees, and the file names no coordinate system that fits it; save the file with one</source>
        <translation>le sommet %1, %2 de la zone n’est pas en degrés, et le fichier n’indique aucun système de coordonnées qui lui convienne&#xa0;; enregistrez-le avec un système</translation>
    </message>
    <message>
        <source>name one layer of polygons in %1, as FILE#LAYER; the layers are %2</source>
        <translation>indiquez une couche de polygones dans %1, sous la forme FICHIER#COUCHE&#xa0;; les couches sont %2</translation>
    </message>
    <message>
        <source>line %1 names a second depot; Scarp plans from that one only</source>
        <translation>la ligne %1 nomme un second dépôt&#xa0;; Scarp ne planifie que depuis celui-ci</translation>
    </message>
    <message>
        <source>the header announces %1 rows of the kind &quot;%2&quot;, but the file has %3</source>
        <translation>l’en-tête annonce %1 lignes de type «&#xa0;%2&#xa0;», mais le fichier en a %3</translation>
    </message>
    <message>
        <source>the preset&apos;s rate by length took the place of the column %1; set %2 to use the column</source>
        <translation>le taux par longueur du préréglage a remplacé la colonne %1&#xa0;; réglez %2 pour utiliser la colonne</translation>
    </message>
    <message>
        <source>the column %1 is not in kg, and the capacity of %2 was taken to be in the same unit</source>
        <translation>la colonne %1 n’est pas en kg, et la capacité de %2 a été prise dans la même unité</translation>
    </message>
    <message>
        <source>the file&apos;s costs are times already, so %1 has no effect</source>
        <translation>les coûts du fichier sont déjà des durées, donc %1 est sans effet</translation>
    </message>
    <message>
        <source>feature %1: %2 must be one, both, left or right, not &quot;%3&quot;</source>
        <translation>entité %1&#xa0;: %2 doit valoir un, deux, gauche ou droite, et non «&#xa0;%3&#xa0;»</translation>
    </message>
    <message>
        <source>the file holds no layer</source>
        <translation>le fichier ne contient aucune couche</translation>
    </message>
    <message>
        <source>folders read together: %1</source>
        <translation>dossiers lus ensemble&#xa0;: %1</translation>
    </message>
    <message>
        <source>the graph has more keys than the limit of %1</source>
        <translation>le graphe a plus de clés que la limite de %1</translation>
    </message>
    <message>
        <source>node %1 has no x and y, which a graph of streets needs</source>
        <translation>le nœud %1 n’a pas de x et y, nécessaires à un graphe de rues</translation>
    </message>
    <message>
        <source>this line cannot be read, and may be cut short or lack its quotes: %1</source>
        <translation>cette ligne est illisible, peut-être tronquée ou sans ses guillemets&#xa0;: %1</translation>
    </message>
    <message>
        <source>every line is a path or the like, and none a road: %1</source>
        <translation>toutes les lignes sont des chemins ou assimilés, et aucune n’est une route&#xa0;: %1</translation>
    </message>
    <message>
        <source>no column says which streets are one-way, so they were taken as two-way; if there is one, name it with %1</source>
        <translation>aucune colonne n’indique les sens uniques, les rues ont donc été prises à double sens&#xa0;; s’il y en a une, indiquez-la avec %1</translation>
    </message>
    <message>
        <source>line ends that stop just short of another line: %1; %2 of %3 m would join them</source>
        <translation>extrémités qui s’arrêtent juste avant une autre ligne&#xa0;: %1&#xa0;; %2 à %3 m les relierait</translation>
    </message>
    <message>
        <source>ends %1 m short of another line</source>
        <translation>s’arrête à %1 m d’une autre ligne</translation>
    </message>
    <message>
        <source>not used as node ids, because they disagree with the lines: %1</source>
        <translation>non utilisés comme identifiants de nœuds, car ils contredisent les lignes&#xa0;: %1</translation>
    </message>
    <message>
        <source>junctions: by the node ids in %1</source>
        <translation>carrefours&#xa0;: d’après les identifiants de nœuds de %1</translation>
    </message>
    <message>
        <source>levels of line ends: from %1</source>
        <translation>niveaux des extrémités&#xa0;: d’après %1</translation>
    </message>
    <message>
        <source>this export of OpenStreetMap has no access tags or turn bans, so private roads count as open; open the .osm or .pbf file itself if you can</source>
        <translation>cet export d’OpenStreetMap n’a ni attributs d’accès ni interdictions de tourner, les voies privées passent donc pour ouvertes&#xa0;; ouvrez si possible le fichier .osm ou .pbf lui-même</translation>
    </message>
    <message>
        <source>this export of OpenStreetMap has no turn bans; open the .osm or .pbf file itself if you can</source>
        <translation>cet export d’OpenStreetMap n’a pas d’interdictions de tourner&#xa0;; ouvrez si possible le fichier .osm ou .pbf lui-même</translation>
    </message>
    <message>
        <source>this export of OpenStreetMap has no barriers or turn bans; open the .osm or .pbf file itself if you can</source>
        <translation>cet export d’OpenStreetMap n’a ni barrières ni interdictions de tourner&#xa0;; ouvrez si possible le fichier .osm ou .pbf lui-même</translation>
    </message>
    <message>
        <source>roads whose tags were cut short by the export, and may have lost a one-way rule or a ban: %1; export to a GeoPackage</source>
        <translation>routes dont l’export a tronqué les attributs, et qui ont pu perdre un sens unique ou une interdiction&#xa0;: %1&#xa0;; exportez vers un GeoPackage</translation>
    </message>
    <message>
        <source>the coordinates look like degrees, but %1 says otherwise; EPSG:4326 is for degrees</source>
        <translation>les coordonnées ressemblent à des degrés, mais %1 dit autre chose&#xa0;; EPSG:4326 désigne les degrés</translation>
    </message>
    <message>
        <source>the file names no coordinate system, so its coordinates were taken as degrees; set %1 if that is wrong</source>
        <translation>le fichier ne nomme aucun système de coordonnées, elles ont donc été prises pour des degrés&#xa0;; réglez %1 si c’est faux</translation>
    </message>
    <message>
        <source>the file names a coordinate system in metres or feet, but its coordinates are degrees, and were read as such; set %1 if that is wrong</source>
        <translation>le fichier nomme un système en mètres ou en pieds, mais ses coordonnées sont des degrés et ont été lues ainsi&#xa0;; réglez %1 si c’est faux</translation>
    </message>
    <message>
        <source>coordinates: %1 (%2)</source>
        <translation>coordonnées&#xa0;: %1 (%2)</translation>
    </message>
    <message>
        <source>these limits in %1 cannot be read, and were not applied: %2</source>
        <translation>ces limites de %1 sont illisibles et n’ont pas été appliquées&#xa0;: %2</translation>
    </message>
    <message>
        <source>limits: from the column %1, in %2</source>
        <translation>limites&#xa0;: d’après la colonne %1, en %2</translation>
    </message>
    <message>
        <source>lines stored twice, merged into one street: %1</source>
        <translation>lignes en double, fusionnées en une seule rue&#xa0;: %1</translation>
    </message>
    <message>
        <source>lines stored twice with the same quantity, which was counted once: %1</source>
        <translation>lignes en double avec la même quantité, comptée une fois&#xa0;: %1</translation>
    </message>
    <message>
        <source>lines stored twice with different quantities, which were added: %1</source>
        <translation>lignes en double avec des quantités différentes, additionnées&#xa0;: %1</translation>
    </message>
    <message>
        <source>the lines need a column of their own under a heading such as WKT</source>
        <translation>les lignes doivent avoir leur propre colonne, sous un en-tête comme WKT</translation>
    </message>
    <message>
        <source>one-way streets were read from %1, but %2 says otherwise in some rows: %3; choose the column with %4</source>
        <translation>les sens uniques viennent de %1, mais %2 dit autre chose sur certaines lignes&#xa0;: %3&#xa0;; choisissez la colonne avec %4</translation>
    </message>
    <message>
        <source>no street has a value given with %1; check %2 too</source>
        <translation>aucune rue n’a de valeur indiquée avec %1&#xa0;; vérifiez aussi %2</translation>
    </message>
    <message>
        <source>in %1, %2 was taken as closed both ways; leave %3 empty if it means no</source>
        <translation>dans %1, %2 a été pris pour fermé dans les deux sens&#xa0;; laissez %3 vide s’il signifie non</translation>
    </message>
    <message>
        <source>in %1, %2 was taken as two-way; give it with %3 if it means closed</source>
        <translation>dans %1, %2 a été pris pour du double sens&#xa0;; indiquez-le avec %3 s’il signifie fermé</translation>
    </message>
    <message>
        <source>the Overpass server gave up, so streets may be missing; fetch the data again: %1</source>
        <translation>le serveur Overpass a abandonné, des rues peuvent donc manquer&#xa0;; téléchargez de nouveau les données&#xa0;: %1</translation>
    </message>
    <message>
        <source>the ways have no positions, because their nodes are missing; end an Overpass query with &quot;(._;&gt;;); out;&quot; or &quot;out geom;&quot;</source>
        <translation>les chemins n’ont pas de positions, car leurs nœuds manquent&#xa0;; terminez la requête Overpass par «&#xa0;(._;&gt;;); out;&#xa0;» ou «&#xa0;out geom;&#xa0;»</translation>
    </message>
    <message>
        <source>the file lists no nodes, so bollards, gates and limits on nodes are unknown; end the Overpass query with &quot;(._;&gt;;); out;&quot; to get them</source>
        <translation>le fichier ne contient aucun nœud&#xa0;: bornes, portails et limites sur les nœuds sont inconnus&#xa0;; terminez la requête Overpass par «&#xa0;(._;&gt;;); out;&#xa0;» pour les obtenir</translation>
    </message>
    <message>
        <source>motorways are driven but not salted; add the class motorway to %1 if they are yours</source>
        <translation>les autoroutes sont empruntées mais pas salées&#xa0;; ajoutez la classe motorway à %1 si elles vous incombent</translation>
    </message>
    <message>
        <source>limits that could not be read are driven only for access; check them, and settle them with %1 or %2: %3</source>
        <translation>les limites illisibles ne sont franchies que pour la desserte&#xa0;; vérifiez-les, et tranchez avec %1 ou %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>rules that hold only at certain times or on other conditions were not applied; use %1 where they bind: %2</source>
        <translation>les règles valables seulement à certaines heures ou sous d’autres conditions n’ont pas été appliquées&#xa0;; utilisez %1 là où elles s’imposent&#xa0;: %2</translation>
    </message>
    <message>
        <source>these are no tasks of this network, and were dropped from the plan: %1</source>
        <translation>ces éléments ne sont pas des rues de ce réseau et ont été retirés du plan&#xa0;: %1</translation>
    </message>
    <message>
        <source>these are listed more than once, and stay where they come first: %1</source>
        <translation>ces éléments figurent plusieurs fois et restent à leur première place&#xa0;: %1</translation>
    </message>
    <message>
        <source>these cannot be served between the listed ends in that direction, so Scarp chose: %1</source>
        <translation>ces éléments ne peuvent pas être traités dans ce sens entre les extrémités indiquées&#xa0;; Scarp a donc choisi&#xa0;: %1</translation>
    </message>
    <message>
        <source>these have no task for just the listed side, so the side was ignored: %1</source>
        <translation>ces éléments n’ont pas de rue pour le seul côté indiqué, qui a donc été ignoré&#xa0;: %1</translation>
    </message>
    <message>
        <source>trip %1 serves %2 from %3 to %4, but no stretch of it to serve joins the two</source>
        <translation>la tournée %1 traite %2 de %3 à %4, mais aucun de ses tronçons à traiter ne relie les deux</translation>
    </message>
    <message>
        <source>the plan serves no task of this network</source>
        <translation>le plan ne traite aucune rue de ce réseau</translation>
    </message>
    <message>
        <source>%1 must be one, both, left or right, not &quot;%2&quot;</source>
        <translation>%1 doit valoir un, deux, gauche ou droite, et non «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>it has neither coordinates nor a street</source>
        <translation>il n’a ni coordonnées ni rue</translation>
    </message>
    <message>
        <source>no street is called &quot;%1&quot;</source>
        <translation>aucune rue ne s’appelle «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>it has no house number</source>
        <translation>il n’a pas de numéro</translation>
    </message>
    <message>
        <source>several streets called &quot;%1&quot; have a number %2</source>
        <translation>plusieurs rues nommées «&#xa0;%1&#xa0;» ont un numéro %2</translation>
    </message>
    <message>
        <source>no stretch of &quot;%1&quot; has a number %2</source>
        <translation>aucun tronçon de «&#xa0;%1&#xa0;» n’a de numéro %2</translation>
    </message>
    <message>
        <source>the lorry cannot get to its street and back</source>
        <translation>le camion ne peut pas atteindre sa rue et en revenir</translation>
    </message>
    <message>
        <source>it is more than %1 m from any street</source>
        <translation>il est à plus de %1 m de toute rue</translation>
    </message>
    <message>
        <source>its street is not among those to serve</source>
        <translation>sa rue n’est pas à desservir</translation>
    </message>
    <message>
        <source>the file holds no points</source>
        <translation>le fichier ne contient aucun point</translation>
    </message>
    <message>
        <source>the points were read from the layer %1; %2 can be %3</source>
        <translation>les points ont été lus dans la couche %1&#xa0;; %2 peut valoir %3</translation>
    </message>
    <message>
        <source>the streets&apos; own quantities were replaced by those of %1</source>
        <translation>les quantités des rues ont été remplacées par celles de %1</translation>
    </message>
    <message>
        <source>point %1 has a quantity of %2, more than the vehicle&apos;s capacity of %3; check their units</source>
        <translation>le point %1 a une quantité de %2, supérieure à la capacité du véhicule, %3&#xa0;; vérifiez leurs unités</translation>
    </message>
    <message>
        <source>none of the %1 points could be placed on these streets. The first is %2: %3</source>
        <translation>aucun des %1 points n’a pu être placé sur ces rues. Le premier est %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>points placed on streets: %1 of %2</source>
        <translation>points placés dans les rues : %1 sur %2</translation>
    </message>
    <message>
        <source>points that could not be placed, and are left out: %1 of %2</source>
        <translation>points impossibles à placer, écartés&#xa0;: %1 sur %2</translation>
    </message>
    <message>
        <source>points that went to the next street, because the lorry cannot get to theirs and back: %1</source>
        <translation>points placés dans la rue voisine, car le camion ne peut pas atteindre la leur et en revenir&#xa0;: %1</translation>
    </message>
    <message>
        <source>a project keeps the work that it was made with; give %1 and %2 with the file of streets</source>
        <translation>un projet garde le travail avec lequel il a été créé&#xa0;; donnez %1 et %2 avec le fichier des rues</translation>
    </message>
    <message>
        <source>%1 has no effect without %2 or %3</source>
        <translation>%1 est sans effet sans %2 ni %3</translation>
    </message>
    <message>
        <source>the points&apos; coordinates are not degrees; name their system with %1, such as EPSG:27700</source>
        <translation>les coordonnées des points ne sont pas des degrés&#xa0;; indiquez leur système avec %1, par exemple EPSG:27700</translation>
    </message>
    <message>
        <source>points whose latitude and longitude were swapped, and were read the other way round: %1</source>
        <translation>points dont la latitude et la longitude étaient inversées, remis dans l’ordre&#xa0;: %1</translation>
    </message>
    <message>
        <source>its coordinates are not on the globe</source>
        <translation>ses coordonnées ne sont pas sur le globe</translation>
    </message>
    <message>
        <source>%1 has no column &quot;%2&quot;, so %3 has no effect on it</source>
        <translation>%1 n’a pas de colonne «&#xa0;%2&#xa0;», donc %3 y est sans effet</translation>
    </message>
    <message>
        <source>%1 names the column &quot;%2&quot;, but the columns are %3</source>
        <translation>%1 désigne la colonne «&#xa0;%2&#xa0;», mais les colonnes sont %3</translation>
    </message>
    <message>
        <source>no row has the value that %1 asks for</source>
        <translation>aucune ligne n’a la valeur demandée par %1</translation>
    </message>
    <message>
        <source>the quantities of %1 are in its column &quot;%2&quot;</source>
        <translation>les quantités de %1 sont dans sa colonne «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>each point of %1 counts as a quantity of 1; set %2 or %3</source>
        <translation>chaque point de %1 compte pour une quantité de 1&#xa0;; réglez %2 ou %3</translation>
    </message>
    <message>
        <source>each point of %1 has a quantity of %2</source>
        <translation>chaque point de %1 a une quantité de %2</translation>
    </message>
    <message>
        <source>the points have no coordinates, such as the columns lat and lon, and the streets have no address ranges, such as L_From, L_To, R_From and R_To</source>
        <translation>les points n’ont pas de coordonnées, comme les colonnes lat et lon, et les rues n’ont pas de plages d’adresses, comme L_From, L_To, R_From et R_To</translation>
    </message>
    <message>
        <source>no column holds coordinates, or addresses on these streets; set %1 and %2. The columns are %3</source>
        <translation>aucune colonne ne contient de coordonnées, ni d’adresses dans ces rues&#xa0;; réglez %1 et %2. Les colonnes sont %3</translation>
    </message>
    <message>
        <source>the addresses of %1 are in these columns: %2</source>
        <translation>les adresses de %1 sont dans ces colonnes&#xa0;: %2</translation>
    </message>
    <message>
        <source>it has no coordinates</source>
        <translation>il n’a pas de coordonnées</translation>
    </message>
    <message>
        <source>it has no quantity</source>
        <translation>il n’a pas de quantité</translation>
    </message>
    <message>
        <source>its quantity is &quot;%1&quot;, and must be a number that is not negative</source>
        <translation>sa quantité est «&#xa0;%1&#xa0;», et doit être un nombre positif ou nul</translation>
    </message>
    <message>
        <source>rows of %1 with an earlier row&apos;s id and place, whose quantities were added: %2</source>
        <translation>lignes de %1 ayant l’identifiant et le lieu d’une ligne précédente, dont les quantités ont été additionnées&#xa0;: %2</translation>
    </message>
    <message>
        <source>rows of %1 with an earlier row&apos;s place and its id in column &quot;%2&quot;, which count once: %3; set %4 if each is a bin</source>
        <translation>lignes de %1 ayant le lieu d’une ligne précédente et son identifiant dans la colonne «&#xa0;%2&#xa0;», comptées une fois&#xa0;: %3&#xa0;; réglez %4 si chacune est un bac</translation>
    </message>
    <message>
        <source>there are more columns than the limit of %1</source>
        <translation>le nombre de colonnes dépasse la limite de %1</translation>
    </message>
    <message>
        <source>the rows have more cells than the header; a name or a decimal comma may lack its quotes</source>
        <translation>les lignes ont plus de cellules que l’en-tête&#xa0;; il manque peut-être des guillemets à un nom ou à une virgule décimale</translation>
    </message>
    <message>
        <source>there are more points than the limit of %1; divide the area</source>
        <translation>le nombre de points dépasse la limite de %1&#xa0;; divisez la zone</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could have decimals or thousands, and no other number shows which; set %2</source>
        <translation>«&#xa0;%1&#xa0;» peut avoir des décimales ou des milliers, et aucun autre nombre ne tranche&#xa0;; réglez %2</translation>
    </message>
    <message>
        <source>%1 names &quot;%2&quot;, which is no link, way, junction or barrier of this network</source>
        <translation>%1 indique «&#xa0;%2&#xa0;», qui n’est ni un tronçon, ni un chemin, ni un carrefour, ni un obstacle de ce réseau</translation>
    </message>
    <message>
        <source>%1 took %2 for a street; write node/%2 for the node with that id</source>
        <translation>%1 a pris %2 pour une rue&#xa0;; écrivez node/%2 pour le nœud de même identifiant</translation>
    </message>
    <message>
        <source>%1 has no effect on what is open already: %2; a barrier on a way is opened by its own id</source>
        <translation>%1 est sans effet sur ce qui est déjà ouvert&#xa0;: %2&#xa0;; un obstacle sur un chemin s’ouvre par son propre identifiant</translation>
    </message>
    <message>
        <source>%1 holds no street; the streets lie around latitude %2, longitude %3</source>
        <translation>%1 ne contient aucune rue&#xa0;; les rues se trouvent vers la latitude %2, longitude %3</translation>
    </message>
    <message>
        <source>%1 can only narrow the work of this file; streets within it that stay without work: %2</source>
        <translation>%1 ne peut que restreindre le travail de ce fichier&#xa0;; rues de la zone qui restent sans travail&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 holds streets, but none that is to be served</source>
        <translation>%1 contient des rues, mais aucune à traiter</translation>
    </message>
    <message>
        <source>the network has no positions that tell left from right, so %1 has no effect</source>
        <translation>le réseau n’a pas de positions qui distinguent la gauche de la droite, donc %1 est sans effet</translation>
    </message>
    <message>
        <source>%1 has no effect on the turns whose costs the file lists</source>
        <translation>%1 est sans effet sur les virages dont le fichier donne le coût</translation>
    </message>
    <message>
        <source>%1 is given with both %2 and %3</source>
        <translation>%1 figure à la fois dans %2 et dans %3</translation>
    </message>
    <message>
        <source>a lorry of %1 t cannot carry %2 kg; %3 is its weight with the load</source>
        <translation>un camion de %1 t ne peut pas porter %2 kg&#xa0;; %3 est son poids en charge</translation>
    </message>
    <message>
        <source>the roads have size limits, and the laden lorry was taken as %1 t, %2 m high, %3 m wide and %4 m long, with %5 t on an axle; set %6 and the other sizes if yours differs</source>
        <translation>les routes ont des limites de gabarit, et le camion en charge a été supposé de %1 t, %2 m de haut, %3 m de large et %4 m de long, avec %5 t par essieu&#xa0;; réglez %6 et les autres dimensions si le vôtre diffère</translation>
    </message>
    <message>
        <source>%1 must be a column, &quot;=&quot; and a value, not &quot;%2&quot;</source>
        <translation>%1 doit être une colonne, «&#xa0;=&#xa0;» et une valeur, pas «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>rows with an empty %1 were taken as two-way: %2; a negative value makes one one-way</source>
        <translation>lignes où %1 est vide, prises à double sens&#xa0;: %2&#xa0;; une valeur négative donne un sens unique</translation>
    </message>
    <message>
        <source>%1 only tells which streets are one-way, since costs come from another column; rows where it differs by direction: %2</source>
        <translation>%1 n’indique que les sens uniques, car les coûts viennent d’une autre colonne&#xa0;; lignes où il diffère selon le sens&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 is a rate by length, but no length with a unit was found; add a column length_m</source>
        <translation>%1 est un taux par longueur, mais aucune longueur avec unité n’a été trouvée&#xa0;; ajoutez une colonne length_m</translation>
    </message>
    <message>
        <source>the streets come from the sheet %1</source>
        <translation>les rues viennent de la feuille %1</translation>
    </message>
    <message>
        <source>by the column %1, streets that are one-way: %2; with a cost for each direction: %3</source>
        <translation>d’après la colonne %1, rues à sens unique&#xa0;: %2&#xa0;; avec un coût par sens&#xa0;: %3</translation>
    </message>
    <message>
        <source>where %1 differs from the cost, serving a street costs the dearer of the two; such streets: %2</source>
        <translation>là où %1 diffère du coût, traiter une rue coûte le plus cher des deux&#xa0;; rues concernées&#xa0;: %2</translation>
    </message>
    <message>
        <source>only the sheet %1 was read, though these hold streets too: %2; choose with %3</source>
        <translation>seule la feuille %1 a été lue, bien que celles-ci contiennent aussi des rues&#xa0;: %2&#xa0;; choisissez avec %3</translation>
    </message>
    <message>
        <source>the column %1 holds times, but %2 needs lengths; add a column length_m</source>
        <translation>la colonne %1 contient des durées, mais %2 demande des longueurs&#xa0;; ajoutez une colonne length_m</translation>
    </message>
    <message>
        <source>the column %1 seems to be in degrees, so costs were taken from %2</source>
        <translation>la colonne %1 semble être en degrés&#xa0;; les coûts viennent donc de %2</translation>
    </message>
    <message>
        <source>the column %1 is in degrees, which were turned into metres by x1, y1, x2 and y2</source>
        <translation>la colonne %1 est en degrés, convertis en mètres d’après x1, y1, x2 et y2</translation>
    </message>
    <message>
        <source>the column %1 seems to be in degrees, not metres; add a column length_m, or set %2</source>
        <translation>la colonne %1 semble être en degrés et non en mètres&#xa0;; ajoutez une colonne length_m ou réglez %2</translation>
    </message>
    <message>
        <source>the column %1 was taken as metres, but its usual value of %2 suggests kilometres or miles; put the unit in its heading, or set %3</source>
        <translation>la colonne %1 a été prise en mètres, mais sa valeur habituelle de %2 évoque des kilomètres ou des miles&#xa0;; indiquez l’unité dans son titre ou réglez %3</translation>
    </message>
    <message>
        <source>x1, y1, x2 and y2 must be longitudes and latitudes</source>
        <translation>x1, y1, x2 et y2 doivent être des longitudes et des latitudes</translation>
    </message>
    <message>
        <source>costs come from the column %1, in %2</source>
        <translation>les coûts viennent de la colonne %1, en %2</translation>
    </message>
    <message>
        <source>this weight is in &quot;%1&quot; and earlier ones are in &quot;%2&quot;, which cannot be converted for certain; give all in one unit</source>
        <translation>ce poids est en «&#xa0;%1&#xa0;» et les précédents en «&#xa0;%2&#xa0;», sans conversion sûre&#xa0;; donnez-les tous dans une même unité</translation>
    </message>
    <message>
        <source>a usual ticket weighs %1 in %2, but %3 in the first file; check that the units are the same</source>
        <translation>un ticket courant pèse %1 dans %2, mais %3 dans le premier fichier&#xa0;; vérifiez que les unités sont les mêmes</translation>
    </message>
    <message>
        <source>%1 has the same rounds on the same days as an earlier file, and their weights were added; set %2 if each file numbers its own rounds</source>
        <translation>%1 a les mêmes circuits aux mêmes jours qu’un fichier précédent, et leurs poids ont été additionnés&#xa0;; réglez %2 si chaque fichier numérote ses circuits</translation>
    </message>
    <message>
        <source>not among the rows asked for</source>
        <translation>hors des lignes demandées</translation>
    </message>
    <message>
        <source>a total of other rows</source>
        <translation>un total d’autres lignes</translation>
    </message>
    <message>
        <source>more cells than the header has</source>
        <translation>plus de cellules que l’en-tête</translation>
    </message>
    <message>
        <source>no weight</source>
        <translation>pas de poids</translation>
    </message>
    <message>
        <source>a weight that is not a number</source>
        <translation>un poids qui n’est pas un nombre</translation>
    </message>
    <message>
        <source>a weight of zero</source>
        <translation>un poids nul</translation>
    </message>
    <message>
        <source>a negative weight</source>
        <translation>un poids négatif</translation>
    </message>
    <message>
        <source>a weight far above all others</source>
        <translation>un poids très supérieur aux autres</translation>
    </message>
    <message>
        <source>no date</source>
        <translation>pas de date</translation>
    </message>
    <message>
        <source>a date that cannot be read</source>
        <translation>une date illisible</translation>
    </message>
    <message>
        <source>a date far from those around it</source>
        <translation>une date éloignée de ses voisines</translation>
    </message>
    <message>
        <source>no round</source>
        <translation>pas de circuit</translation>
    </message>
    <message>
        <source>a copy of an earlier row</source>
        <translation>une copie d’une ligne précédente</translation>
    </message>
    <message>
        <source>no column holds dates; name it with %1. The columns are %2</source>
        <translation>aucune colonne ne contient de dates&#xa0;; désignez-la avec %1. Les colonnes sont %2</translation>
    </message>
    <message>
        <source>it is not clear which column holds the weights; name it with %1. The columns are %2</source>
        <translation>la colonne des poids n’est pas évidente&#xa0;; désignez-la avec %1. Les colonnes sont %2</translation>
    </message>
    <message>
        <source>the weights were taken from &quot;%1&quot; and not from &quot;%2&quot;; set %3 if that is wrong</source>
        <translation>les poids ont été pris dans «&#xa0;%1&#xa0;» et non dans «&#xa0;%2&#xa0;»&#xa0;; réglez %3 si c’est faux</translation>
    </message>
    <message>
        <source>no column names rounds, and &quot;%1&quot; was taken for sites; set %2 if that is wrong</source>
        <translation>aucune colonne ne nomme de circuits, et «&#xa0;%1&#xa0;» a été prise pour des sites&#xa0;; réglez %2 si c’est faux</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was taken for the rounds; set %2 if that is wrong</source>
        <translation>«&#xa0;%1&#xa0;» a été prise pour les circuits&#xa0;; réglez %2 si c’est faux</translation>
    </message>
    <message>
        <source>no column names rounds, so each day&apos;s tickets count as one round; set %1 if that is wrong</source>
        <translation>aucune colonne ne nomme de circuits, donc les tickets d’un jour comptent pour un circuit&#xa0;; réglez %1 si c’est faux</translation>
    </message>
    <message>
        <source>&quot;%1&quot; seems to include the vehicle, which hides much of the variation; set %2 to a net weight</source>
        <translation>«&#xa0;%1&#xa0;» semble inclure le véhicule, ce qui masque une bonne part de la variation&#xa0;; réglez %2 sur un poids net</translation>
    </message>
    <message>
        <source>tickets are of rounds or of sites; set only one of %1 and %2</source>
        <translation>les tickets portent sur des circuits ou sur des sites&#xa0;; ne réglez que %1 ou %2</translation>
    </message>
    <message>
        <source>no ticket has a date that can be read; check %1 and %2</source>
        <translation>aucun ticket n’a de date lisible&#xa0;; vérifiez %1 et %2</translation>
    </message>
    <message>
        <source>no ticket has a round; check %1</source>
        <translation>aucun ticket n’a de circuit&#xa0;; vérifiez %1</translation>
    </message>
    <message>
        <source>no ticket has a weight above zero; check %1 and %2</source>
        <translation>aucun ticket n’a de poids supérieur à zéro&#xa0;; vérifiez %1 et %2</translation>
    </message>
    <message>
        <source>sheets with other headings were not read: %1; set %2 to read one of them</source>
        <translation>les feuilles ayant d’autres en-têtes n’ont pas été lues&#xa0;: %1&#xa0;; réglez %2 pour en lire une</translation>
    </message>
    <message>
        <source>%1 has no effect on a file that is not a workbook</source>
        <translation>%1 est sans effet sur un fichier qui n’est pas un classeur</translation>
    </message>
    <message>
        <source>tickets of sites show how a street and a day vary, but not a whole round, whose variation stays as it is</source>
        <translation>les tickets de sites montrent la variation d’une rue et d’un jour, mais pas celle d’un circuit, qui reste inchangée</translation>
    </message>
    <message>
        <source>with one round, the day&apos;s variation cannot be told from the round&apos;s, and all of it counts as the round&apos;s</source>
        <translation>avec un seul circuit, la variation du jour ne se distingue pas de celle du circuit, à qui elle est toute attribuée</translation>
    </message>
    <message>
        <source>%1 of %2 rows could not be read, so the days&apos; totals may be too low; see what was set aside</source>
        <translation>%1 lignes sur %2 sont illisibles, les totaux des jours peuvent donc être trop bas&#xa0;; voyez ce qui a été écarté</translation>
    </message>
    <message>
        <source>%1 has the day first, but %2 on line %3 has the month first; mend the dates, or set %4</source>
        <translation>%1 commence par le jour, mais %2 à la ligne %3 par le mois&#xa0;; corrigez les dates, ou réglez %4</translation>
    </message>
    <message>
        <source>the date %1 could have the day or the month first, and the others do not show which; set %2</source>
        <translation>la date %1 peut commencer par le jour ou par le mois, et les autres ne tranchent pas&#xa0;; réglez %2</translation>
    </message>
    <message>
        <source>there are more rounds than the limit of %1; check %2</source>
        <translation>le nombre de circuits dépasse la limite de %1&#xa0;; vérifiez %2</translation>
    </message>
    <message>
        <source>there are more tickets than the limit of %1</source>
        <translation>le nombre de tickets dépasse la limite de %1</translation>
    </message>
    <message>
        <source>the file has no rows of tickets</source>
        <translation>le fichier n’a aucune ligne de ticket</translation>
    </message>
    <message>
        <source>one-way streets: %1 of %2, from OpenStreetMap&apos;s tags</source>
        <translation>sens uniques&#xa0;: %1 sur %2, d’après les attributs d’OpenStreetMap</translation>
    </message>
    <message>
        <source>one-way streets: %1 of %2</source>
        <translation>sens uniques&#xa0;: %1 sur %2</translation>
    </message>
    <message>
        <source>one-way streets: %1 of %2, from the column %3</source>
        <translation>sens uniques&#xa0;: %1 sur %2, d’après la colonne %3</translation>
    </message>
    <message>
        <source>costs: in %1, from lengths measured on the ground</source>
        <translation>coûts&#xa0;: en %1, d’après les longueurs mesurées au sol</translation>
    </message>
    <message>
        <source>costs: from the column %1, without a unit</source>
        <translation>coûts&#xa0;: d’après la colonne %1, sans unité</translation>
    </message>
    <message>
        <source>quantities: %1 for each kilometre</source>
        <translation>quantités&#xa0;: %1 par kilomètre</translation>
    </message>
    <message>
        <source>quantities: from the column %1, in the unit of the capacity</source>
        <translation>quantités&#xa0;: d’après la colonne %1, dans l’unité de la capacité</translation>
    </message>
    <message>
        <source>quantities and capacity: in %1, from the column %2</source>
        <translation>quantités et capacité&#xa0;: en %1, d’après la colonne %2</translation>
    </message>
    <message>
        <source>streets to serve: %1</source>
        <translation>rues à desservir&#xa0;: %1</translation>
    </message>
    <message>
        <source>streets that are only driven: %1</source>
        <translation>rues seulement parcourues&#xa0;: %1</translation>
    </message>
    <message>
        <source>streets closed to this lorry: %1</source>
        <translation>rues fermées à ce camion&#xa0;: %1</translation>
    </message>
    <message>
        <source>node %1 is closed</source>
        <translation>le nœud %1 est fermé</translation>
    </message>
    <message>
        <source>blocked at node %1 (%2)</source>
        <translation>accès bloqué au nœud %1 (%2)</translation>
    </message>
    <message>
        <source>street %1 is closed</source>
        <translation>la rue %1 est fermée</translation>
    </message>
    <message>
        <source>blocked by street %1 (%2)</source>
        <translation>accès bloqué par la rue %1 (%2)</translation>
    </message>
    <message>
        <source>closed to the lorry, and not connected to the depot</source>
        <translation>interdite au camion, et sans liaison avec le dépôt</translation>
    </message>
    <message>
        <source>%1 was opened although the lorry is over its limit: %2</source>
        <translation>%1 a été ouvert bien que le camion dépasse sa limite&#xa0;: %2</translation>
    </message>
    <message>
        <source>vehicle %1 works overtime on a share of %2 of the simulated days, above the limit of %3</source>
        <translation>le véhicule %1 dépasse son poste sur une part de %2 des jours simulés, au-delà de la limite de %3</translation>
    </message>
    <message>
        <source>the formula meets the limit, but the simulated days give a chance of %1, above the limit of %2</source>
        <translation>la formule respecte la limite, mais les jours simulés donnent une probabilité de %1, au-delà de la limite de %2</translation>
    </message>
    <message>
        <source>Addresses or bins</source>
        <translation>Adresses ou bacs</translation>
    </message>
    <message>
        <source>A layer or a table of points, which give their streets a quantity.</source>
        <translation>Une couche ou un tableau de points, qui donnent une quantité à leurs rues.</translation>
    </message>
    <message>
        <source>Each point has</source>
        <translation>Chaque point a</translation>
    </message>
    <message>
        <source>The quantity of a point or a container that has no figure of its own.</source>
        <translation>La quantité d’un point ou d’un conteneur sans valeur propre.</translation>
    </message>
    <message>
        <source>Each point takes</source>
        <translation>Chaque point prend</translation>
    </message>
    <message>
        <source>Standing at an address or a bin, whatever it holds.</source>
        <translation>L’arrêt à une adresse ou à un bac, quel que soit son contenu.</translation>
    </message>
    <message>
        <source>Containers</source>
        <translation>Conteneurs</translation>
    </message>
    <message>
        <source>A layer or a table of points that are stops of their own.</source>
        <translation>Une couche ou un tableau de points qui sont des arrêts à part entière.</translation>
    </message>
    <message>
        <source>Each container has</source>
        <translation>Chaque conteneur a</translation>
    </message>
    <message>
        <source>The quantity of a container, if it is not that of a point.</source>
        <translation>La quantité d’un conteneur, si elle diffère de celle d’un point.</translation>
    </message>
    <message>
        <source>Each container takes</source>
        <translation>Chaque conteneur prend</translation>
    </message>
    <message>
        <source>Standing at a container, whatever it holds.</source>
        <translation>L’arrêt à un conteneur, quel que soit son contenu.</translation>
    </message>
    <message>
        <source>Furthest from a street</source>
        <translation>Distance maximale à une rue</translation>
    </message>
    <message>
        <source>A point that is further away is not placed.</source>
        <translation>Un point plus éloigné n’est pas placé.</translation>
    </message>
    <message>
        <source>The column with each point&apos;s quantity.</source>
        <translation>La colonne de la quantité de chaque point.</translation>
    </message>
    <message>
        <source>The column with each point&apos;s id.</source>
        <translation>La colonne de l’identifiant de chaque point.</translation>
    </message>
    <message>
        <source>Street or address</source>
        <translation>Rue ou adresse</translation>
    </message>
    <message>
        <source>The column with each point&apos;s street, or its whole address.</source>
        <translation>La colonne de la rue de chaque point, ou de son adresse complète.</translation>
    </message>
    <message>
        <source>House number</source>
        <translation>Numéro</translation>
    </message>
    <message>
        <source>The column with each point&apos;s house number.</source>
        <translation>La colonne du numéro de chaque point.</translation>
    </message>
    <message>
        <source>Only rows with</source>
        <translation>Seulement les lignes avec</translation>
    </message>
    <message>
        <source>Keep only the rows that have this value.</source>
        <translation>Ne garder que les lignes qui ont cette valeur.</translation>
    </message>
    <message>
        <source>COLUMN=VALUE</source>
        <translation>COLONNE=VALEUR</translation>
    </message>
    <message>
        <source>The layer or sheet of points to read.</source>
        <translation>La couche ou la feuille de points à lire.</translation>
    </message>
    <message>
        <source>The points&apos; coordinate system, such as EPSG:27700.</source>
        <translation>Le système de coordonnées des points, par exemple EPSG:27700.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>The column with each ticket&apos;s date.</source>
        <translation>La colonne de la date de chaque ticket.</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>The column with each ticket&apos;s weight.</source>
        <translation>La colonne du poids de chaque ticket.</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>Circuit</translation>
    </message>
    <message>
        <source>Container site</source>
        <translation>Site de conteneurs</translation>
    </message>
    <message>
        <source>The column with each ticket&apos;s site, if single containers were weighed.</source>
        <translation>La colonne du site de chaque ticket, si les conteneurs ont été pesés un à un.</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Le jour d’abord</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Le mois d’abord</translation>
    </message>
    <message>
        <source>Year first</source>
        <translation>L’année d’abord</translation>
    </message>
    <message>
        <source>Dates have</source>
        <translation>Ordre des dates</translation>
    </message>
    <message>
        <source>How to read a date such as 03/04/25.</source>
        <translation>Comment lire une date telle que 03/04/25.</translation>
    </message>
    <message>
        <source>Each file has rounds of its own</source>
        <translation>Chaque fichier a ses propres circuits</translation>
    </message>
    <message>
        <source>Round 1 of one file is not round 1 of another.</source>
        <translation>Le circuit 1 d’un fichier n’est pas le circuit 1 d’un autre.</translation>
    </message>
    <message>
        <source>Every move</source>
        <translation>Chaque retour</translation>
    </message>
    <message>
        <source>Where and how often a trip may fill up. The paper assumes once, at the last task.</source>
        <translation>Où et combien de fois une tournée peut être pleine. L&apos;article suppose une fois, à la dernière rue.</translation>
    </message>
    <message>
        <source>Closed roads</source>
        <translation>Routes fermées</translation>
    </message>
    <message>
        <source>Links, ways or barrier nodes to keep off. Write node/ID where a way has the same id.</source>
        <translation>Tronçons, chemins ou obstacles à éviter. Écrivez node/ID si un chemin a le même identifiant.</translation>
    </message>
    <message>
        <source>Opened roads</source>
        <translation>Routes ouvertes</translation>
    </message>
    <message>
        <source>Links, ways or barrier nodes that crews have a key or a permit for.</source>
        <translation>Tronçons, chemins ou obstacles pour lesquels les équipes ont une clé ou une autorisation.</translation>
    </message>
    <message>
        <source>Serve only within two corners, a polygon, or the polygons of a file.</source>
        <translation>Ne traiter qu’entre deux coins, dans un polygone ou dans les polygones d’un fichier.</translation>
    </message>
    <message>
        <source>Closed both ways</source>
        <translation>Fermé dans les deux sens</translation>
    </message>
    <message>
        <source>The values of the one-way column for streets that may not be driven.</source>
        <translation>Les valeurs de la colonne des sens uniques pour les rues interdites à la circulation.</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Mètres</translation>
    </message>
    <message>
        <source>Kilometres</source>
        <translation>Kilomètres</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Pieds</translation>
    </message>
    <message>
        <source>Yards</source>
        <translation>Yards</translation>
    </message>
    <message>
        <source>Miles</source>
        <translation>Miles</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Secondes</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minutes</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Heures</translation>
    </message>
    <message>
        <source>Unit of the costs</source>
        <translation>Unité des coûts</translation>
    </message>
    <message>
        <source>Of a table&apos;s cost column, in place of its heading&apos;s: m, km, ft, yd, mi, s, min or h.</source>
        <translation>De la colonne des coûts d’un tableau, à la place de celle de son titre&#xa0;: m, km, ft, yd, mi, s, min ou h.</translation>
    </message>
    <message>
        <source>%1 lacks the level for one day in %2</source>
        <translation>il manque à %1 le niveau d’un jour sur %2</translation>
    </message>
    <message>
        <source>another program has changed %1 in a way that cannot be merged, so this work was saved as %2</source>
        <translation>un autre programme a modifié %1 sans fusion possible&#xa0;; ce travail a donc été enregistré sous %2</translation>
    </message>
    <message>
        <source>another program has changed %1 meanwhile; the file now holds the work of both</source>
        <translation>un autre programme a modifié %1 entre-temps&#xa0;; le fichier contient maintenant le travail des deux</translation>
    </message>
    <message>
        <source>another program has changed the network or the fleet of %1 meanwhile; the file now holds the work of both, and plans made without that change are marked as outdated</source>
        <translation>un autre programme a modifié le réseau ou la flotte de %1 entre-temps&#xa0;; le fichier contient maintenant le travail des deux, et les plans faits sans ce changement sont marqués comme périmés</translation>
    </message>
    <message>
        <source>%1 already holds a project of this network, whose plans were kept</source>
        <translation>%1 contient déjà un projet de ce réseau, dont les plans ont été gardés</translation>
    </message>
    <message>
        <source>%1 held another project and was replaced; the old one is kept as %2</source>
        <translation>%1 contenait un autre projet et a été remplacé&#xa0;; l’ancien est gardé sous %2</translation>
    </message>
    <message>
        <source>these tickets are too few to show how a round varies from day to day (tickets: %1, rounds: %2); give several weeks of them, and check the rounds&apos; column</source>
        <translation>ces tickets sont trop peu nombreux pour montrer comment un circuit varie d’un jour à l’autre (tickets&#xa0;: %1, circuits&#xa0;: %2)&#xa0;; donnez-en plusieurs semaines, et vérifiez la colonne des circuits</translation>
    </message>
    <message>
        <source>no installed font has all the letters of these names, which are printed with boxes: %1; install one that has, such as Noto Sans for that script</source>
        <translation>aucune police installée n’a toutes les lettres de ces noms, qui sont imprimés avec des cases&#xa0;: %1&#xa0;; installez-en une, par exemple Noto Sans pour cette écriture</translation>
    </message>
    <message>
        <source>an archive given with %1 must hold exactly one layer file; unpack it, and name the file</source>
        <translation>une archive indiquée dans %1 doit contenir un seul fichier de couche&#xa0;; décompressez-la et indiquez le fichier</translation>
    </message>
    <message>
        <source>a level for tipping cannot be negative</source>
        <translation>un seuil de vidage ne peut pas être négatif</translation>
    </message>
    <message>
        <source>As planned</source>
        <translation>Comme prévu</translation>
    </message>
    <message>
        <source>By load</source>
        <translation>Selon la charge</translation>
    </message>
    <message>
        <source>Tipping</source>
        <translation>Vidage</translation>
    </message>
    <message>
        <source>By load, crews get a few checkpoints at which their scales decide whether to unload.</source>
        <translation>Selon la charge, les équipes ont quelques points de contrôle où la pesée décide du vidage.</translation>
    </message>
    <message>
        <source>At every task</source>
        <translation>À chaque rue</translation>
    </message>
    <message>
        <source>Checkpoints</source>
        <translation>Points de contrôle</translation>
    </message>
    <message>
        <source>The most in one vehicle&apos;s day.</source>
        <translation>Le maximum dans la journée d’un véhicule.</translation>
    </message>
    <message>
        <source>All streets are heavy or light together. For refuse, about 6.5% is usual.</source>
        <translation>Toutes les rues sont lourdes ou légères ensemble. Pour les ordures, environ 6,5 % est courant.</translation>
    </message>
    <message>
        <source>of VRPLIB, Scarp plans capacities and mixed fleets, but not &quot;%1&quot;</source>
        <translation>de VRPLIB, Scarp planifie les capacités et les flottes mixtes, mais pas « %1 »</translation>
    </message>
    <message>
        <source>this row does not fit where it stands: &quot;%1&quot;</source>
        <translation>cette ligne n&apos;est pas à sa place : « %1 »</translation>
    </message>
    <message>
        <source>%1_SECTION has %2 entries, and needs %3; the file may be cut short</source>
        <translation>%1_SECTION a %2 entrées, et il en faut %3 ; le fichier est peut-être tronqué</translation>
    </message>
    <message>
        <source>the distance between %1 and %2 must be the same both ways</source>
        <translation>la distance entre %1 et %2 doit être la même dans les deux sens</translation>
    </message>
    <message>
        <source>%1 must be written as %2, not &quot;%3&quot;</source>
        <translation>%1 doit s&apos;écrire %2, et non « %3 »</translation>
    </message>
    <message>
        <source>a deadline that is a time of day needs %1</source>
        <translation>une échéance donnée comme heure du jour demande %1</translation>
    </message>
    <message>
        <source>no street is of these classes, which were given a speed: %1</source>
        <translation>aucune rue n&apos;est de ces classes, qui ont reçu une vitesse : %1</translation>
    </message>
    <message>
        <source>without a working day, %1 has no effect</source>
        <translation>sans journée de travail, %1 est sans effet</translation>
    </message>
    <message>
        <source>the fleet has no costs in money, so %1 has no effect</source>
        <translation>la flotte n&apos;a pas de coûts en argent, donc %1 est sans effet</translation>
    </message>
    <message>
        <source>the network&apos;s costs have no unit, so for money each was taken as a second, and without lengths as a kilometre</source>
        <translation>les coûts du réseau n&apos;ont pas d&apos;unité ; pour la dépense, chacun a été pris pour une seconde, et faute de longueurs pour un kilomètre</translation>
    </message>
    <message>
        <source>a fleet table needs a &quot;name&quot; and a &quot;capacity&quot; column; it has %1</source>
        <translation>un tableau de flotte demande une colonne « name » et une colonne « capacity » ; il a %1</translation>
    </message>
    <message>
        <source>a fleet has from 1 to %1 types of vehicle, not %2</source>
        <translation>une flotte a de 1 à %1 types de véhicule, et non %2</translation>
    </message>
    <message>
        <source>the fleet table lists no vehicle</source>
        <translation>le tableau de flotte ne contient aucun véhicule</translation>
    </message>
    <message>
        <source>two types of vehicle are called &quot;%1&quot;</source>
        <translation>deux types de véhicule s&apos;appellent « %1 »</translation>
    </message>
    <message>
        <source>each type of vehicle needs a name and a capacity</source>
        <translation>chaque type de véhicule demande un nom et une capacité</translation>
    </message>
    <message>
        <source>these columns of the fleet table mean nothing to Scarp, and were ignored: %1</source>
        <translation>ces colonnes du tableau de flotte sont inconnues de Scarp, et ont été ignorées : %1</translation>
    </message>
    <message>
        <source>a fleet table may have at most %1 MB</source>
        <translation>un tableau de flotte peut avoir au plus %1 Mo</translation>
    </message>
    <message>
        <source>the end of the day, node %1, is no junction of this network</source>
        <translation>la fin de la journée, le nœud %1, n&apos;est pas un carrefour de ce réseau</translation>
    </message>
    <message>
        <source>%1 names no node</source>
        <translation>%1 ne nomme aucun nœud</translation>
    </message>
    <message>
        <source>each row of the fleet table has its own, so %1 has no effect</source>
        <translation>chaque ligne du tableau de flotte a sa propre valeur, donc %1 est sans effet</translation>
    </message>
    <message>
        <source>the roads have size limits, and the vehicle type &quot;%1&quot; was taken as %2 t, %3 m high, %4 m wide and %5 m long, with %6 t on an axle</source>
        <translation>les routes ont des limites de gabarit, et le type « %1 » a été pris à %2 t, %3 m de haut, %4 m de large et %5 m de long, avec %6 t par essieu</translation>
    </message>
    <message>
        <source>trip %1 is driven by a vehicle that this fleet lacks: type &quot;%2&quot;, depot &quot;%3&quot;</source>
        <translation>la tournée %1 est faite par un véhicule absent de cette flotte : type « %2 », dépôt « %3 »</translation>
    </message>
    <message>
        <source>travelling speeds: from the column %1, in %2</source>
        <translation>vitesses de circulation : de la colonne %1, en %2</translation>
    </message>
    <message>
        <source>streets whose %1 is no speed, and which get the usual one: %2 (%3)</source>
        <translation>rues dont %1 n&apos;est pas une vitesse, et qui reçoivent la vitesse habituelle : %2 (%3)</translation>
    </message>
    <message>
        <source>travelling speeds: by road class and speed limit</source>
        <translation>vitesses de circulation : selon la classe de route et la limitation</translation>
    </message>
    <message>
        <source>%1 crews cannot all have work: there are %2 tasks and at most %3 vehicles</source>
        <translation>%1 équipes ne peuvent pas toutes avoir du travail : il y a %2 rues et au plus %3 véhicules</translation>
    </message>
    <message>
        <source>the vehicle type &quot;%1&quot; does not hold all that task %2 has</source>
        <translation>le type de véhicule « %1 » ne contient pas toute la quantité de la rue %2</translation>
    </message>
    <message>
        <source>the vehicle type &quot;%1&quot; may not drive task %2: %3</source>
        <translation>le type de véhicule « %1 » ne peut pas emprunter la rue %2 : %3</translation>
    </message>
    <message>
        <source>the vehicle type &quot;%1&quot; has no legal way to serve task %2</source>
        <translation>le type de véhicule « %1 » n&apos;a aucun chemin autorisé pour desservir la rue %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has a deadline, but no task has a priority; name their column with %2</source>
        <translation>« %1 » a une échéance, mais aucune rue n&apos;a de priorité ; nommez leur colonne avec %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has a deadline, but no task has that priority or class; they have %2</source>
        <translation>« %1 » a une échéance, mais aucune rue n&apos;a cette priorité ou cette classe ; elles ont %2</translation>
    </message>
    <message>
        <source>task %1 has a demand of %2, and no vehicle that can reach it holds more than %3</source>
        <translation>la rue %1 a une quantité de %2, et aucun véhicule qui l&apos;atteint ne contient plus de %3</translation>
    </message>
    <message>
        <source>the vehicle type &quot;%1&quot; cannot reach and leave any unloading site</source>
        <translation>le type de véhicule « %1 » ne peut atteindre et quitter aucun site de vidage</translation>
    </message>
    <message>
        <source>the end of the day, node %1, cannot be reached from the streets to serve</source>
        <translation>la fin de la journée, le nœud %1, est inaccessible depuis les rues à desservir</translation>
    </message>
    <message>
        <source>to plan for money, the vehicle needs a cost for a kilometre or for an hour; give one in %1</source>
        <translation>pour planifier en argent, le véhicule demande un coût au kilomètre ou à l&apos;heure ; donnez-le dans %1</translation>
    </message>
    <message>
        <source>to plan for money, the vehicle type &quot;%1&quot; needs a cost for a kilometre or for an hour</source>
        <translation>pour planifier en argent, le type de véhicule « %1 » demande un coût au kilomètre ou à l&apos;heure</translation>
    </message>
    <message>
        <source>Fleet</source>
        <translation>Flotte</translation>
    </message>
    <message>
        <source>A table with a row for each type of vehicle.</source>
        <translation>Un tableau avec une ligne par type de véhicule.</translation>
    </message>
    <message>
        <source>Depots</source>
        <translation>Dépôts</translation>
    </message>
    <message>
        <source>Equal vehicles at each of these nodes. Each returns to its own.</source>
        <translation>Des véhicules identiques à chacun de ces nœuds. Chacun revient au sien.</translation>
    </message>
    <message>
        <source>End of the day</source>
        <translation>Fin de la journée</translation>
    </message>
    <message>
        <source>The node at which days end, in place of the depot.</source>
        <translation>Le nœud où finissent les journées, à la place du dépôt.</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Monnaie</translation>
    </message>
    <message>
        <source>Shown beside sums of money.</source>
        <translation>Affichée à côté des montants.</translation>
    </message>
    <message>
        <source>Fee for unloading</source>
        <translation>Redevance de vidage</translation>
    </message>
    <message>
        <source>Money for each unloading, unless the site has its own fee.</source>
        <translation>Le montant de chaque vidage, sauf si le site a le sien.</translation>
    </message>
    <message>
        <source>Days in a year</source>
        <translation>Jours par an</translation>
    </message>
    <message>
        <source>The working days. Usually 260, or with collection days those of 52 weeks.</source>
        <translation>Les jours de travail. D’ordinaire 260, ou ceux de 52 semaines s’il y a des jours de collecte.</translation>
    </message>
    <message>
        <source>Crews, exactly</source>
        <translation>Équipes, exactement</translation>
    </message>
    <message>
        <source>Use so many vehicles, and make the longest day as short as possible.</source>
        <translation>Utiliser ce nombre de véhicules, et raccourcir au mieux la journée la plus longue.</translation>
    </message>
    <message>
        <source>As few as possible</source>
        <translation>Le moins possible</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>A day with more work than AFTER seconds has a break of SECONDS.</source>
        <translation>Une journée de plus de AFTER secondes de travail a une pause de SECONDS.</translation>
    </message>
    <message>
        <source>Days start at</source>
        <translation>Début des journées</translation>
    </message>
    <message>
        <source>It puts clock times on sheets and timelines.</source>
        <translation>Les feuilles et les frises portent alors des heures.</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>By when a priority or a road class is done. With a start time, H:MM is a time of day.</source>
        <translation>Quand une priorité ou une classe de route doit être faite. Avec une heure de début, H:MM est une heure du jour.</translation>
    </message>
    <message>
        <source>Speeds by class</source>
        <translation>Vitesses par classe</translation>
    </message>
    <message>
        <source>Travelling speeds for road classes. They come before any other speed.</source>
        <translation>Les vitesses de circulation des classes de route. Elles priment sur toute autre.</translation>
    </message>
    <message>
        <source>the classic search knows only one depot and one type of vehicle, in any number; use the fast search</source>
        <translation>la recherche classique ne connaît qu&apos;un dépôt et un type de véhicule, en nombre libre ; utilisez la recherche rapide</translation>
    </message>
    <message>
        <source>the plan needs more vehicles of the type &quot;%1&quot; than the fleet has; vehicles too many: %2</source>
        <translation>le plan demande plus de véhicules du type « %1 » que la flotte n&apos;en a ; véhicules en trop : %2</translation>
    </message>
    <message>
        <source>the plan needs %1 vehicles, %2 more than the %3 allowed</source>
        <translation>le plan demande %1 véhicules, %2 de plus que les %3 permis</translation>
    </message>
    <message>
        <source>the deadline is missed for priority %1: the first is done after %2 s, and is due after %3 s</source>
        <translation>l&apos;échéance est manquée pour la priorité %1 : la première est faite après %2 s, et due après %3 s</translation>
    </message>
    <message>
        <source>the plan has work for %1 crews, and not for all %2</source>
        <translation>le plan a du travail pour %1 équipes, et non pour les %2</translation>
    </message>
    <message>
        <source>Along any other street. Once it is set, it replaces the roads&apos; own speeds.</source>
        <translation>Sur toute autre rue. Une fois fixée, elle remplace les vitesses propres aux routes.</translation>
    </message>
    <message>
        <source>Money</source>
        <translation>Argent</translation>
    </message>
    <message>
        <source>Metres, seconds, or money by the fleet&apos;s rates.</source>
        <translation>Des mètres, des secondes, ou de l&apos;argent selon les tarifs de la flotte.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorité</translation>
    </message>
    <message>
        <source>the vehicle type &quot;%1&quot;: %2 must be a whole number from %3 to %4, not %5</source>
        <translation>le type de véhicule « %1 » : %2 doit être un entier de %3 à %4, et non %5</translation>
    </message>
    <message>
        <source>the vehicle type &quot;%1&quot;: %2 must be from %3 to %4, not %5</source>
        <translation>le type de véhicule « %1 » : %2 doit être de %3 à %4, et non %5</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Capacité</translation>
    </message>
    <message>
        <source>Cost a day</source>
        <translation>Coût par jour</translation>
    </message>
    <message>
        <source>Cost a km</source>
        <translation>Coût au km</translation>
    </message>
    <message>
        <source>Cost an hour</source>
        <translation>Coût à l&apos;heure</translation>
    </message>
    <message>
        <source>An hour of overtime</source>
        <translation>Une heure supplémentaire</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>each type of vehicle needs a name</source>
        <translation>chaque type de véhicule demande un nom</translation>
    </message>
    <message>
        <source>the fleet has no vehicle of some type; remove that type</source>
        <translation>la flotte n&apos;a aucun véhicule d&apos;un des types ; supprimez ce type</translation>
    </message>
    <message>
        <source>a direct network may have at most %1 nodes</source>
        <translation>un réseau direct peut avoir au plus %1 nœuds</translation>
    </message>
    <message>
        <source>a list of streets with their days needs %1</source>
        <translation>une liste des rues avec leurs jours demande %1</translation>
    </message>
    <message>
        <source>without %1, visits a week and fixed days have no effect</source>
        <translation>sans %1, les passages par semaine et les jours fixes sont sans effet</translation>
    </message>
    <message>
        <source>trip %1 needs a day, which must be among the %2 days of the week</source>
        <translation>la tournée %1 demande un jour, qui doit être parmi les %2 jours de la semaine</translation>
    </message>
    <message>
        <source>no column holds the rounds&apos; names; name it with %1. The columns are %2</source>
        <translation>aucune colonne ne contient les noms des circuits ; nommez-la avec %1. Les colonnes sont %2</translation>
    </message>
    <message>
        <source>these are no days of the week, so their rounds have none: %1</source>
        <translation>ce ne sont pas des jours de la semaine, donc leurs circuits n&apos;en ont pas : %1</translation>
    </message>
    <message>
        <source>a list of rounds needs an &quot;id&quot; or a &quot;street&quot; column; it has %1</source>
        <translation>une liste de circuits demande une colonne « id » ou « street » ; elle a %1</translation>
    </message>
    <message>
        <source>the list of rounds names streets that the network lacks: %1</source>
        <translation>la liste des circuits nomme des rues absentes du réseau : %1</translation>
    </message>
    <message>
        <source>no street to serve is in any of today&apos;s rounds; check %1 and %2</source>
        <translation>aucune rue à desservir n&apos;est dans un circuit actuel ; vérifiez %1 et %2</translation>
    </message>
    <message>
        <source>today&apos;s rounds: %1</source>
        <translation>circuits actuels : %1</translation>
    </message>
    <message>
        <source>streets in none of today&apos;s rounds, which go with the nearest: %1</source>
        <translation>rues hors de tout circuit actuel, rattachées au plus proche : %1</translation>
    </message>
    <message>
        <source>the tickets name none of today&apos;s rounds, so no quantity was scaled</source>
        <translation>les tickets ne nomment aucun circuit actuel, donc aucune quantité n&apos;a été ajustée</translation>
    </message>
    <message>
        <source>quantities were scaled to the tickets&apos; weights: %1</source>
        <translation>les quantités ont été ajustées aux poids des tickets : %1</translation>
    </message>
    <message>
        <source>%1 must be a whole number of visits in a week, not &quot;%2&quot;</source>
        <translation>%1 doit être un nombre entier de passages par semaine, et non « %2 »</translation>
    </message>
    <message>
        <source>%1 must be a day of the week, not &quot;%2&quot;</source>
        <translation>%1 doit être un jour de la semaine, et non « %2 »</translation>
    </message>
    <message>
        <source>task %1 has more visits than the %2 days of the week</source>
        <translation>la rue %1 a plus de passages que les %2 jours de la semaine</translation>
    </message>
    <message>
        <source>task %1 has a fixed day beyond the %2 days of the week</source>
        <translation>la rue %1 a un jour fixe au-delà des %2 jours de la semaine</translation>
    </message>
    <message>
        <source>the streets have %1 possible visits in a week, and Scarp plans at most %2; divide the area</source>
        <translation>les rues ont %1 passages possibles par semaine, et Scarp en planifie au plus %2 ; divisez la zone</translation>
    </message>
    <message>
        <source>Collection days</source>
        <translation>Jours de collecte</translation>
    </message>
    <message>
        <source>Spread the work over so many days of a week, from Monday. Quantities are then a week&apos;s.</source>
        <translation>Répartir le travail sur autant de jours de la semaine, à partir du lundi. Les quantités sont alors celles d&apos;une semaine.</translation>
    </message>
    <message>
        <source>One plan for one day</source>
        <translation>Un plan pour un jour</translation>
    </message>
    <message>
        <source>Today&apos;s rounds</source>
        <translation>Circuits actuels</translation>
    </message>
    <message>
        <source>Polygons or a list of streets, with the rounds&apos; names and perhaps their days.</source>
        <translation>Des polygones ou une liste de rues, avec les noms des circuits et peut-être leurs jours.</translation>
    </message>
    <message>
        <source>%1 needs today&apos;s rounds; give them with %2</source>
        <translation>%1 demande les circuits actuels ; donnez-les avec %2</translation>
    </message>
    <message>
        <source>the classic search knows no week; use the fast search</source>
        <translation>la recherche classique ne connaît pas la semaine ; utilisez la recherche rapide</translation>
    </message>
    <message>
        <source>streets that are visited on days that they may not have: %1</source>
        <translation>rues desservies des jours qui ne leur sont pas permis : %1</translation>
    </message>
    <message>
        <source>the usual limit on overtime of %1% of days gave way to the other rules; one vehicle has %2%</source>
        <translation>la limite habituelle d&apos;heures supplémentaires, %1 % des jours, a cédé aux autres règles ; un véhicule a %2 %</translation>
    </message>
    <message>
        <source>the plan has no work on that day</source>
        <translation>le plan n&apos;a pas de travail ce jour-là</translation>
    </message>
    <message>
        <source>The column with the round of each ticket, street or polygon. For tickets, an empty name makes all one round.</source>
        <translation>La colonne du circuit de chaque ticket, rue ou polygone. Pour les tickets, un nom vide en fait un seul circuit.</translation>
    </message>
    <message>
        <source>A weight: try 1 for days of more equal length. More than 2 counts as 2.</source>
        <translation>Un poids : essayez 1 pour des journées plus égales. Plus de 2 compte pour 2.</translation>
    </message>
    <message>
        <source>Whole streets</source>
        <translation>Rues entières</translation>
    </message>
    <message>
        <source>A weight: try 1 for named streets that stay with one crew.</source>
        <translation>Un poids : essayez 1 pour que les rues nommées restent à une équipe.</translation>
    </message>
    <message>
        <source>The limit on overtime may yield</source>
        <translation>La limite d&apos;heures supplémentaires peut céder</translation>
    </message>
    <message>
        <source>It gives way, with a notice, where the fleet or today&apos;s rounds leave no choice.</source>
        <translation>Elle cède, avec un avis, là où la flotte ou les circuits actuels ne laissent pas le choix.</translation>
    </message>
    <message>
        <source>A street changes crew only if that saves so many times the length of a street.</source>
        <translation>Une rue ne change d&apos;équipe que si cela économise autant de fois la longueur d&apos;une rue.</translation>
    </message>
    <message>
        <source>As today</source>
        <translation>Comme aujourd&apos;hui</translation>
    </message>
    <message>
        <source>Keep today&apos;s rounds, and only find an order within each.</source>
        <translation>Garder les circuits actuels, et seulement trouver un ordre dans chacun.</translation>
    </message>
    <message>
        <source>Visits a week</source>
        <translation>Passages par semaine</translation>
    </message>
    <message>
        <source>Fixed day</source>
        <translation>Jour fixe</translation>
    </message>
    <message>
        <source>Today&apos;s day</source>
        <translation>Jour actuel</translation>
    </message>
    <message>
        <source>Keep rounds</source>
        <translation>Garder les circuits</translation>
    </message>
    <message>
        <source>this file shows nothing that could be drawn around the network&apos;s roads</source>
        <translation>ce fichier ne montre rien à dessiner autour des routes du réseau</translation>
    </message>
    <message>
        <source>this is no backdrop that Scarp reads: OpenStreetMap data, or pictures as GeoTIFF, MBTiles, GeoPackage, PNG, JPEG or JPEG 2000</source>
        <translation>ce n’est pas un fond de carte que Scarp sait lire&#xa0;: des données OpenStreetMap, ou des images GeoTIFF, MBTiles, GeoPackage, PNG, JPEG ou JPEG 2000</translation>
    </message>
    <message>
        <source>the picture does not say where on the globe it lies; give it a coordinate system in a GIS</source>
        <translation>l’image ne dit pas où elle se trouve sur le globe&#xa0;; donnez-lui un système de coordonnées dans un SIG</translation>
    </message>
    <message>
        <source>the raster holds measurements, not colours; export it from a GIS as a rendered image</source>
        <translation>le raster contient des mesures et non des couleurs&#xa0;; exportez-le d’un SIG comme image rendue</translation>
    </message>
    <message>
        <source>the picture has more than %1 million pixels; cut it down, or add overviews</source>
        <translation>l’image a plus de %1 millions de pixels&#xa0;; découpez-la, ou ajoutez des aperçus</translation>
    </message>
    <message>
        <source>Extra moves a day that you tolerate.</source>
        <translation>Les retours imprévus que vous tolérez par jour.</translation>
    </message>
    <message>
        <source>Law of quantities</source>
        <translation>Loi des quantités</translation>
    </message>
    <message>
        <source>Backdrop</source>
        <translation>Fond de carte</translation>
    </message>
    <message>
        <source>An OpenStreetMap extract, a raster or an MBTiles file to draw beneath the roads, or &quot;none&quot;.</source>
        <translation>Un extrait OpenStreetMap, un raster ou un fichier MBTiles à dessiner sous les routes, ou «&#xa0;none&#xa0;».</translation>
    </message>
    <message>
        <source>%1 is damaged</source>
        <translation>%1 est endommagé</translation>
    </message>
    <message>
        <source>the backdrop has more corners than the limit of %1</source>
        <translation>le fond de carte a plus de sommets que la limite de %1</translation>
    </message>
    <message>
        <source>this export is about a whole plan, and cannot be made for some of its trips</source>
        <translation>cet export porte sur un plan entier, et ne peut pas se limiter à certaines tournées</translation>
    </message>
    <message>
        <source>a one-page report compares plans, so it needs at least two</source>
        <translation>un rapport d’une page compare des plans, il en faut donc au moins deux</translation>
    </message>
</context>
<context>
    <name>scarp::PlanPage</name>
    <message>
        <source>Overtime of all crews: %1.</source>
        <translation>Heures supplémentaires de toutes les équipes&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Unloadings chosen: %1, skipped: %2.</source>
        <translation>Vidages choisis&#xa0;: %1, omis&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Click the bar again for another such day; Esc ends the replay.</source>
        <translation>Cliquez de nouveau sur la barre pour un autre jour semblable&#xa0;; Échap termine le rejeu.</translation>
    </message>
    <message>
        <source>Day shown</source>
        <translation>Jour affiché</translation>
    </message>
    <message>
        <source>Sheets and exports are for the day shown. Drag selected streets onto a day to move them.</source>
        <translation>Les feuilles et les exports portent sur le jour affiché. Glissez des rues sélectionnées sur un jour pour les déplacer.</translation>
    </message>
    <message>
        <source>Rounds as areas</source>
        <translation>Circuits en secteurs</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Semaine</translation>
    </message>
    <message>
        <source>Back to the search</source>
        <translation>Revenir à la recherche</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Couches</translation>
    </message>
    <message numerus="yes">
        <source>Simulated day %1 costs %2, with %n extra move(s).</source>
        <translation>
            <numerusform>Le jour simulé %1 coûte %2, avec %n retour imprévu.</numerusform>
            <numerusform>Le jour simulé %1 coûte %2, avec %n retours imprévus.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>scarp::PlanPanel</name>
    <message>
        <source>Plan shown</source>
        <translation>Plan affiché</translation>
    </message>
    <message>
        <source>Press Run to make a plan, or Compare approaches to see tight, slack and law side by side.</source>
        <translation>Appuyez sur Lancer pour obtenir un plan, ou sur Comparer les approches pour voir serré, marge et loi côte à côte.</translation>
    </message>
    <message>
        <source>To design by hand, select streets on the map and choose Edit, Move to a new trip.</source>
        <translation>Pour concevoir à la main, sélectionnez des rues sur la carte, puis Édition, Déplacer vers une nouvelle tournée.</translation>
    </message>
    <message>
        <source>&amp;Judge it again with these settings</source>
        <translation>Le &amp;réévaluer avec ces réglages</translation>
    </message>
    <message>
        <source>These figures rest on other variation than the settings now say.</source>
        <translation>Ces chiffres reposent sur une autre variation que celle des réglages actuels.</translation>
    </message>
    <message>
        <source>Figures of the plan</source>
        <translation>Indicateurs du plan</translation>
    </message>
    <message numerus="yes">
        <source>%n street(s) to serve, with %1 in all.</source>
        <translation>
            <numerusform>%n rue à traiter, avec %1 en tout.</numerusform>
            <numerusform>%n rues à traiter, avec %1 en tout.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trip(s), %1 as planned</source>
        <translation>
            <numerusform>%n tournée, %1 selon le plan</numerusform>
            <numerusform>%n tournées, %1 selon le plan</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>scarp::PointsPage</name>
    <message>
        <source>Columns, where the guess is wrong</source>
        <translation>Colonnes, si la détection se trompe</translation>
    </message>
    <message>
        <source>Addresses and bins give each street its quantity, and a street with none is only driven. Containers are stops of their own. Either can be a layer, a table with coordinates, or a table with street and house number.</source>
        <translation>Les adresses et les bacs donnent sa quantité à chaque rue, et une rue qui n’en a pas est seulement parcourue. Les conteneurs sont des arrêts à part entière. Chacun peut être une couche, un tableau avec coordonnées, ou un tableau avec rue et numéro.</translation>
    </message>
    <message>
        <source>Choose the addresses or bins</source>
        <translation>Choisir les adresses ou les bacs</translation>
    </message>
    <message>
        <source>Choose the containers</source>
        <translation>Choisir les conteneurs</translation>
    </message>
</context>
<context>
    <name>scarp::PrintPreview</name>
    <message>
        <source>Print preview</source>
        <translation>Aperçu avant impression</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimer…</translation>
    </message>
    <message>
        <source>One page for a manager</source>
        <translation>Une page pour la direction</translation>
    </message>
    <message>
        <source>The whole comparison</source>
        <translation>Toute la comparaison</translation>
    </message>
    <message>
        <source>Form of the sheets</source>
        <translation>Forme des feuilles</translation>
    </message>
    <message>
        <source>&amp;What</source>
        <translation>&amp;Quoi</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>&amp;Enregistrer en PDF…</translation>
    </message>
    <message>
        <source>Making the pages… %1</source>
        <translation>Création des pages… %1</translation>
    </message>
    <message>
        <source>The summary and all sheets</source>
        <translation>Le résumé et toutes les feuilles</translation>
    </message>
    <message>
        <source>All sheets, without the summary</source>
        <translation>Toutes les feuilles, sans le résumé</translation>
    </message>
    <message>
        <source>Only the summary</source>
        <translation>Seulement le résumé</translation>
    </message>
    <message>
        <source>The selected trips</source>
        <translation>Les tournées sélectionnées</translation>
    </message>
    <message>
        <source>Vehicle %1</source>
        <translation>Véhicule %1</translation>
    </message>
    <message>
        <source>Trip %1</source>
        <translation>Tournée %1</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>Enregistrer en PDF</translation>
    </message>
    <message>
        <source>PDF files</source>
        <translation>Fichiers PDF</translation>
    </message>
</context>
<context>
    <name>scarp::PriorityDialog</name>
    <message>
        <source>Give a priority</source>
        <translation>Donner une priorité</translation>
    </message>
    <message>
        <source>Urgent</source>
        <translation>Urgent</translation>
    </message>
    <message>
        <source>No deadline</source>
        <translation>Sans échéance</translation>
    </message>
    <message>
        <source>&amp;Priority</source>
        <translation>&amp;Priorité</translation>
    </message>
    <message>
        <source>&amp;Done within</source>
        <translation>&amp;Fait en</translation>
    </message>
    <message>
        <source>The deadline counts from the start of the day, and holds for all streets of this priority. An empty name takes the priority away.</source>
        <translation>L&apos;échéance compte depuis le début de la journée, et vaut pour toutes les rues de cette priorité. Un nom vide retire la priorité.</translation>
    </message>
</context>
<context>
    <name>scarp::RemarkList</name>
    <message>
        <source>Warnings, and streets left out</source>
        <translation>Avertissements et rues écartées</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Note&#xa0;: %1</translation>
    </message>
    <message>
        <source>Street %1: %2</source>
        <translation>Rue %1&#xa0;: %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 et %n autre</numerusform>
            <numerusform>%1 et %n autres</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 left out: %2</source>
        <translation>%1 non traités&#xa0;: %2</translation>
    </message>
    <message numerus="yes">
        <source>%1, and by %n more</source>
        <translation>
            <numerusform>%1, et par %n autre obstacle</numerusform>
            <numerusform>%1, et par %n autres obstacles</numerusform>
        </translation>
    </message>
    <message>
        <source>Unblock</source>
        <translation>Débloquer</translation>
    </message>
    <message>
        <source>Open the way there, for crews that have the key or a permit.</source>
        <translation>Ouvrir l’accès, pour les équipes qui ont la clé ou une autorisation.</translation>
    </message>
    <message>
        <source>Point %1 was not placed: %2</source>
        <translation>Le point %1 n’a pas été placé&#xa0;: %2</translation>
    </message>
    <message>
        <source>Further points that were not placed: %1</source>
        <translation>Autres points non placés&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>scarp::RulesDialog</name>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Travel at each road&apos;s own speed</source>
        <translation>Circuler à la vitesse de chaque route</translation>
    </message>
    <message>
        <source>A &amp;break is due after</source>
        <translation>Une &amp;pause est due après</translation>
    </message>
    <message>
        <source>The break &amp;lasts</source>
        <translation>La pause &amp;dure</translation>
    </message>
    <message>
        <source>Deadlines count from the start of the day. To give streets a priority, select them and choose Network, Give a priority.</source>
        <translation>Les échéances comptent depuis le début de la journée. Pour donner une priorité à des rues, sélectionnez-les et choisissez Réseau, Donner une priorité.</translation>
    </message>
    <message>
        <source>Priority or class</source>
        <translation>Priorité ou classe</translation>
    </message>
    <message>
        <source>Done within</source>
        <translation>Fait en</translation>
    </message>
    <message>
        <source>Deadline of %1</source>
        <translation>Échéance de %1</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Habituelle</translation>
    </message>
    <message>
        <source>Speed on %1</source>
        <translation>Vitesse sur %1</translation>
    </message>
    <message>
        <source>Travelled at</source>
        <translation>Parcourue à</translation>
    </message>
    <message>
        <source>Week, crews, breaks and deadlines</source>
        <translation>Semaine, équipes, pauses et échéances</translation>
    </message>
</context>
<context>
    <name>scarp::Searches</name>
    <message>
        <source>Take a better plan</source>
        <translation>Prendre un meilleur plan</translation>
    </message>
    <message>
        <source>The sweep was for the network as it was, and has been dropped. The plans that you opened are kept.</source>
        <translation>La série de plans valait pour l’ancien réseau, et a été abandonnée. Les plans que vous avez ouverts sont gardés.</translation>
    </message>
    <message>
        <source>Find a plan</source>
        <translation>Chercher un plan</translation>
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
        <translation>&amp;Serré</translation>
    </message>
    <message>
        <source>S&amp;lack</source>
        <translation>&amp;Marge</translation>
    </message>
    <message>
        <source>La&amp;w</source>
        <translation>&amp;Loi</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Cheap and steady</source>
        <translation>Économique et régulier</translation>
    </message>
    <message>
        <source>Cheapest on average</source>
        <translation>Le moins cher en moyenne</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>But</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>The highest chance that you accept.</source>
        <translation>La plus forte probabilité que vous acceptez.</translation>
    </message>
    <message>
        <source>ε</source>
        <translation>ε</translation>
    </message>
    <message>
        <source>The highest standard deviation that you accept.</source>
        <translation>Le plus grand écart type que vous acceptez.</translation>
    </message>
    <message>
        <source>Weight k</source>
        <translation>Poids k</translation>
    </message>
    <message>
        <source>Higher pays more for days that all cost the same; 0 ignores the spread.</source>
        <translation>Plus il est haut, plus on paie pour des jours de coût égal&#xa0;; 0 ignore la dispersion.</translation>
    </message>
    <message>
        <source>How quantities vary</source>
        <translation>Variation des quantités</translation>
    </message>
    <message>
        <source>Learn from tickets…</source>
        <translation>Apprendre des tickets…</translation>
    </message>
    <message>
        <source>This variation is assumed, not measured.</source>
        <translation>Cette variation est supposée, non mesurée.</translation>
    </message>
    <message>
        <source>Learned from %1.</source>
        <translation>Apprise de %1.</translation>
    </message>
    <message>
        <source>Compact areas</source>
        <translation>Secteurs compacts</translation>
    </message>
    <message>
        <source>Whole streets with one crew</source>
        <translation>Rues entières par équipe</translation>
    </message>
    <message>
        <source>Days of even length</source>
        <translation>Journées de même durée</translation>
    </message>
    <message>
        <source>Overtime on at most %1 of days</source>
        <translation>Heures sup. au plus %1 des jours</translation>
    </message>
    <message>
        <source>At most 1 day in 20 with an extra move</source>
        <translation>Au plus 1 jour sur 20 avec un retour imprévu</translation>
    </message>
    <message>
        <source>Each trip fills up at most 2% of the time</source>
        <translation>Chaque tournée est pleine trop tôt au plus 2&#xa0;% du temps</translation>
    </message>
    <message>
        <source>Advanced: all 17 goals</source>
        <translation>Avancé&#xa0;: les 17 objectifs</translation>
    </message>
    <message>
        <source>Advanced goal</source>
        <translation>But avancé</translation>
    </message>
    <message>
        <source>Rules for crews</source>
        <translation>Règles des équipes</translation>
    </message>
    <message>
        <source>To see what it costs, choose Plan, More comparisons, Compare with each rule for crews lifted.</source>
        <translation>Pour en voir le coût, choisissez Plan, Autres comparaisons, Comparer sans chaque règle des équipes.</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Autres réglages</translation>
    </message>
    <message>
        <source>Approach for the next plan</source>
        <translation>Approche du prochain plan</translation>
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
        <translation>Planifie les tournées de collecte, de salage et de balayage quand la quantité de chaque rue est incertaine.</translation>
    </message>
    <message>
        <source>Try the sample town</source>
        <translation>Essayer la ville d’exemple</translation>
    </message>
    <message>
        <source>Open a project or a network…</source>
        <translation>Ouvrir un projet ou un réseau…</translation>
    </message>
    <message>
        <source>OpenStreetMap, a GIS layer, a table or a benchmark file. You can also drop it here.</source>
        <translation>OpenStreetMap, couche SIG, table ou jeu de test. Vous pouvez aussi le déposer ici.</translation>
    </message>
    <message>
        <source>Read the manual</source>
        <translation>Lire le manuel (en anglais)</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>Scarp did not end properly, and has kept unsaved work from %1.</source>
        <translation>Scarp ne s’est pas fermé correctement, et a gardé un travail non enregistré du %1.</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Fichiers récents</translation>
    </message>
    <message>
        <source>Four plans for a fictional town, compared.</source>
        <translation>Quatre plans pour une ville fictive, comparés.</translation>
    </message>
    <message>
        <source>A worked example, from a map to a week of sheets.</source>
        <translation>Un exemple guidé, d’une carte à une semaine de feuilles.</translation>
    </message>
</context>
<context>
    <name>scarp::Storage</name>
    <message>
        <source>Saved, but %1.</source>
        <translation>Enregistré, mais %1.</translation>
    </message>
    <message>
        <source>Saved, but %1. Open the file again to see it all.</source>
        <translation>Enregistré, mais %1. Rouvrez le fichier pour tout voir.</translation>
    </message>
</context>
<context>
    <name>scarp::StreetDialog</name>
    <message>
        <source>Edit streets</source>
        <translation>Modifier des rues</translation>
    </message>
    <message numerus="yes">
        <source>%n street(s)</source>
        <translation>
            <numerusform>%n rue</numerusform>
            <numerusform>%n rues</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Work</source>
        <translation>&amp;Travail</translation>
    </message>
    <message>
        <source>Only driven</source>
        <translation>Simple passage</translation>
    </message>
    <message>
        <source>Served</source>
        <translation>Traitée</translation>
    </message>
    <message>
        <source>The usual for its length</source>
        <translation>L’habituelle pour sa longueur</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Inchangé</translation>
    </message>
    <message>
        <source>&amp;Quantity on each</source>
        <translation>&amp;Quantité par rue</translation>
    </message>
    <message>
        <source>&amp;Sides</source>
        <translation>&amp;Côtés</translation>
    </message>
    <message>
        <source>Both in one pass</source>
        <translation>Les deux en un passage</translation>
    </message>
    <message>
        <source>A pass for each side</source>
        <translation>Un passage par côté</translation>
    </message>
    <message>
        <source>&amp;Direction</source>
        <translation>&amp;Sens</translation>
    </message>
    <message>
        <source>&amp;Traffic</source>
        <translation>C&amp;irculation</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouverte</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Fermée</translation>
    </message>
    <message>
        <source>Two-way</source>
        <translation>Double sens</translation>
    </message>
    <message>
        <source>One-way, as in the source</source>
        <translation>Sens unique, comme dans la source</translation>
    </message>
    <message>
        <source>One-way, against the source</source>
        <translation>Sens unique, à l’inverse de la source</translation>
    </message>
    <message>
        <source>One-way, eastwards</source>
        <translation>Sens unique, vers l’est</translation>
    </message>
    <message>
        <source>One-way, northwards</source>
        <translation>Sens unique, vers le nord</translation>
    </message>
    <message>
        <source>One-way, westwards</source>
        <translation>Sens unique, vers l’ouest</translation>
    </message>
    <message>
        <source>One-way, southwards</source>
        <translation>Sens unique, vers le sud</translation>
    </message>
    <message>
        <source>One-way, towards node %1</source>
        <translation>Sens unique, vers le nœud %1</translation>
    </message>
    <message>
        <source>As signed</source>
        <translation>Selon la signalisation</translation>
    </message>
    <message>
        <source>Open, whatever is signed</source>
        <translation>Ouverte, malgré la signalisation</translation>
    </message>
    <message>
        <source>Only the right, as in the source</source>
        <translation>Seulement à droite, dans le sens de la source</translation>
    </message>
    <message>
        <source>Only the left, as in the source</source>
        <translation>Seulement à gauche, dans le sens de la source</translation>
    </message>
    <message>
        <source>Only the right, towards node %1</source>
        <translation>Seulement à droite, vers le nœud %1</translation>
    </message>
    <message>
        <source>Only the left, towards node %1</source>
        <translation>Seulement à gauche, vers le nœud %1</translation>
    </message>
    <message>
        <source>Only the south side</source>
        <translation>Seulement le côté sud</translation>
    </message>
    <message>
        <source>Only the east side</source>
        <translation>Seulement le côté est</translation>
    </message>
    <message>
        <source>Only the north side</source>
        <translation>Seulement le côté nord</translation>
    </message>
    <message>
        <source>Only the west side</source>
        <translation>Seulement le côté ouest</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Libre</translation>
    </message>
    <message>
        <source>&amp;Visits a week</source>
        <translation>&amp;Passages par semaine</translation>
    </message>
    <message>
        <source>&amp;Fixed day</source>
        <translation>Jour &amp;fixe</translation>
    </message>
</context>
<context>
    <name>scarp::StreetModel</name>
    <message>
        <source>Street</source>
        <translation>Rue</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Served</source>
        <translation>Traitée</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Quantité</translation>
    </message>
    <message>
        <source>Trip</source>
        <translation>Tournée</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>Véhicule</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Jour</translation>
    </message>
    <message>
        <source>Double-click to change it</source>
        <translation>Double-cliquez pour la modifier</translation>
    </message>
    <message>
        <source>Id %1</source>
        <translation>Identifiant %1</translation>
    </message>
    <message>
        <source>“%1” is no quantity, so the street is as it was.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une quantité&#xa0;; la rue reste donc inchangée.</translation>
    </message>
</context>
<context>
    <name>scarp::StreetTable</name>
    <message>
        <source>Streets</source>
        <translation>Rues</translation>
    </message>
    <message>
        <source>Filter by name, kind or day</source>
        <translation>Filtrer par nom, type ou jour</translation>
    </message>
    <message numerus="yes">
        <source>%n street(s)</source>
        <translation>
            <numerusform>%n rue</numerusform>
            <numerusform>%n rues</numerusform>
        </translation>
    </message>
    <message>
        <source>Streets cannot be changed while Scarp is busy.</source>
        <translation>Les rues ne peuvent pas être modifiées pendant que Scarp travaille.</translation>
    </message>
    <message>
        <source>Edit streets</source>
        <translation>Modifier des rues</translation>
    </message>
</context>
<context>
    <name>scarp::SweepChart</name>
    <message>
        <source>A sweep makes a dozen plans, from tight to very cautious, and shows what each step in safety costs.</source>
        <translation>Une série produit une douzaine de plans, du plus serré au très prudent, et montre ce que coûte chaque gain de sécurité.</translation>
    </message>
    <message>
        <source>The plans of the sweep as points</source>
        <translation>Les plans de la série en points</translation>
    </message>
    <message>
        <source>Click to open “%1”.</source>
        <translation>Cliquez pour ouvrir «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>scarp::TicketForm</name>
    <message>
        <source>These are container sites, not rounds</source>
        <translation>Ce sont des sites de conteneurs, pas des circuits</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Détecter</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Feuille</translation>
    </message>
    <message>
        <source>None: all are one round</source>
        <translation>Aucune&#xa0;: un seul circuit</translation>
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
        <translation>Chronologie des journées des véhicules</translation>
    </message>
    <message>
        <source>Each vehicle&apos;s day appears here after a run.</source>
        <translation>La journée de chaque véhicule apparaît ici après un calcul.</translation>
    </message>
</context>
<context>
    <name>scarp::TripModel</name>
    <message>
        <source>Trip</source>
        <translation>Tournée</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Charge</translation>
    </message>
    <message>
        <source>Vehicle %1</source>
        <translation>Véhicule %1</translation>
    </message>
    <message>
        <source>Trip %1</source>
        <translation>Tournée %1</translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>Point %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Its day is planned to take %1. It works overtime on %2 of simulated days.</source>
        <translation>Sa journée doit durer %1. Il fait des heures supplémentaires %2 des jours simulés.</translation>
    </message>
    <message>
        <source>Expected load %1 of %2. It fills up early on %3 of simulated days (p; %4 by the formula).</source>
        <translation>Charge attendue %1 sur %2. Le véhicule est plein trop tôt %3 des jours simulés (p&#xa0;; %4 selon la formule).</translation>
    </message>
    <message>
        <source>Pieces of its area: %1.</source>
        <translation>Morceaux de son secteur : %1.</translation>
    </message>
    <message>
        <source>Fills up</source>
        <translation>Plein</translation>
    </message>
    <message>
        <source>The share of days on which the vehicle fills up early on this trip</source>
        <translation>La part des jours où le véhicule est plein trop tôt sur cette tournée</translation>
    </message>
    <message>
        <source>overtime %1</source>
        <translation>heures sup. %1</translation>
    </message>
    <message>
        <source>Locked: a search leaves it as it is.</source>
        <translation>Verrouillée&#xa0;: une recherche la laisse telle quelle.</translation>
    </message>
</context>
<context>
    <name>scarp::TripTree</name>
    <message>
        <source>Trips</source>
        <translation>Tournées</translation>
    </message>
</context>
<context>
    <name>scarp::WebTiles</name>
    <message>
        <source>The address must start with https:// or http://, and hold {z}, {x} and {y}.</source>
        <translation>L’adresse doit commencer par https:// ou http://, et contenir {z}, {x} et {y}.</translation>
    </message>
    <message>
        <source>Give the credit that the tiles&apos; owner asks for.</source>
        <translation>Indiquez le crédit que demande le propriétaire des tuiles.</translation>
    </message>
    <message>
        <source>%1 did not answer.</source>
        <translation>%1 n’a pas répondu.</translation>
    </message>
    <message>
        <source>%1 refused, with status %2.</source>
        <translation>%1 a refusé, avec le statut %2.</translation>
    </message>
    <message>
        <source>%1 sent something that is no map tile.</source>
        <translation>%1 a envoyé autre chose qu’une tuile de carte.</translation>
    </message>
</context>
</TS>
