<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr">
<context>
    <name>ConvergenceChart</name>
    <message>
        <source>Seconds</source>
        <translation>Secondes</translation>
    </message>
    <message>
        <source>Best objective</source>
        <translation>Meilleur objectif</translation>
    </message>
    <message>
        <source>Progress of the search</source>
        <translation>Avancement de la recherche</translation>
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
        <source>Unnamed road</source>
        <translation>Voie sans nom</translation>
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
        <source>Planned cost: %1.</source>
        <translation>Coût prévu&#xa0;: %1.</translation>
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
        <source>REFILL at: %1</source>
        <translation>RECHARGER à&#xa0;: %1</translation>
    </message>
    <message>
        <source>UNLOAD at: %1</source>
        <translation>VIDER à&#xa0;: %1</translation>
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
        <source>The day ends at the depot.</source>
        <translation>La journée se termine au dépôt.</translation>
    </message>
    <message>
        <source>Go on with trip %1.</source>
        <translation>Continuez avec la tournée %1.</translation>
    </message>
    <message>
        <source>Go on with step %1, %2.</source>
        <translation>Reprenez à l’étape %1, %2.</translation>
    </message>
    <message>
        <source>Coming this way, the turn is: %1</source>
        <translation>En arrivant par ici, la direction est&#xa0;: %1</translation>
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
        <source>It adds %1. If it happens elsewhere, note the step, and come back to it.</source>
        <translation>Il ajoute %1. Si cela arrive ailleurs, notez l’étape et revenez-y.</translation>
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
    <name>FigureTables</name>
    <message>
        <source>Planned cost</source>
        <translation>Coût prévu</translation>
    </message>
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
        <source>The chance of an extra depot move, P{T &gt; t}</source>
        <translation>La probabilité d’un retour imprévu, P{T &gt; t}</translation>
    </message>
    <message>
        <source>Mean cost</source>
        <translation>Coût moyen</translation>
    </message>
    <message>
        <source>Mean H</source>
        <translation>Moyenne de H</translation>
    </message>
    <message>
        <source>Spread of cost</source>
        <translation>Dispersion du coût</translation>
    </message>
    <message>
        <source>σH, the standard deviation</source>
        <translation>σH, l’écart type</translation>
    </message>
    <message>
        <source>Median cost</source>
        <translation>Coût médian</translation>
    </message>
    <message>
        <source>Half of all days cost no more than this</source>
        <translation>La moitié des jours ne coûtent pas plus</translation>
    </message>
    <message>
        <source>95th percentile</source>
        <translation>95e centile</translation>
    </message>
    <message>
        <source>19 days in 20 cost no more than this</source>
        <translation>19 jours sur 20 ne coûtent pas plus</translation>
    </message>
    <message>
        <source>Worst 5% of days</source>
        <translation>Pires 5&#xa0;% des jours</translation>
    </message>
    <message>
        <source>The mean cost of the worst day in 20</source>
        <translation>Le coût moyen du pire jour sur 20</translation>
    </message>
    <message>
        <source>Vehicles</source>
        <translation>Véhicules</translation>
    </message>
    <message>
        <source>Days with overtime</source>
        <translation>Jours avec heures sup.</translation>
    </message>
    <message>
        <source>The share of days on which any vehicle passes its shift</source>
        <translation>La part des jours où un véhicule dépasse son poste</translation>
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
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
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
        <source>Vehicles: %1 instead of %2.</source>
        <translation>Véhicules&#xa0;: %1 au lieu de %2.</translation>
    </message>
    <message>
        <source>Change: planned cost %1, mean cost %2, days with extra move from %3 to %4.</source>
        <translation>Variation&#xa0;: coût prévu %1, coût moyen %2, jours avec retour imprévu de %3 à %4.</translation>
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
        <source>Mean T, with extra depot moves; σT is %1</source>
        <translation>Moyenne de T, retours imprévus compris&#xa0;; σT vaut %1</translation>
    </message>
    <message>
        <source>Trip</source>
        <translation>Tournée</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Tâches</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coût</translation>
    </message>
    <message>
        <source>Full</source>
        <translation>Remplissage</translation>
    </message>
    <message>
        <source>Overflows</source>
        <translation>Dépassements</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>Véhicule</translation>
    </message>
    <message>
        <source>Tasks in no trip: %1.</source>
        <translation>Tâches hors de toute tournée&#xa0;: %1.</translation>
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
        <source>Mean %1</source>
        <translation>Moyenne %1</translation>
    </message>
    <message>
        <source>95th percentile %1</source>
        <translation>95e centile %1</translation>
    </message>
    <message>
        <source>Extra depot moves:</source>
        <translation>Retours imprévus&#xa0;:</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Cost from %1 to under %2</source>
        <translation>Coût de %1 à moins de %2</translation>
    </message>
    <message numerus="yes">
        <source>Extra depot moves: %1, on %n day(s)</source>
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
    <name>MapPainter</name>
    <message>
        <source>Serving</source>
        <translation>Traitement</translation>
    </message>
    <message>
        <source>Travelling</source>
        <translation>Haut-le-pied</translation>
    </message>
    <message>
        <source>In no trip</source>
        <translation>Hors tournée</translation>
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
        <source>Runs out</source>
        <translation>Vide</translation>
    </message>
    <message>
        <source>Fills up</source>
        <translation>Plein</translation>
    </message>
    <message>
        <source>Extra depot move</source>
        <translation>Retour imprévu</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Fermée</translation>
    </message>
    <message>
        <source>Cannot be served</source>
        <translation>Impossible à traiter</translation>
    </message>
    <message>
        <source>Cut, split or closed</source>
        <translation>Coupée, divisée ou fermée</translation>
    </message>
    <message>
        <source>Trip %1</source>
        <translation>Tournée %1</translation>
    </message>
    <message>
        <source>Trip %1: %2</source>
        <translation>Tournée %1&#xa0;: %2</translation>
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
        <source>The lowest %1, with the chance of any extra depot move within the limit.</source>
        <translation>Le plus bas %1, avec une probabilité de retour imprévu dans la limite.</translation>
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
        <source>The lowest %1, with each trip&apos;s chance of overflow within the limit.</source>
        <translation>Le plus bas %1, avec le risque de dépassement de chaque tournée dans la limite.</translation>
    </message>
    <message>
        <source>planned cost</source>
        <translation>coût prévu</translation>
    </message>
    <message>
        <source>mean cost</source>
        <translation>coût moyen</translation>
    </message>
</context>
<context>
    <name>PageWriter</name>
    <message>
        <source>Page %1</source>
        <translation>Page %1</translation>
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
    <name>StressChart</name>
    <message>
        <source>Change in all demand, %</source>
        <translation>Variation de la demande, %</translation>
    </message>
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
</context>
<context>
    <name>SummaryPages</name>
    <message numerus="yes">
        <source>%n trip(s), at a planned cost of %1. A vehicle holds %2.</source>
        <translation>
            <numerusform>%n tournée, pour un coût prévu de %1. Un véhicule contient %2.</numerusform>
            <numerusform>%n tournées, pour un coût prévu de %1. Un véhicule contient %2.</numerusform>
        </translation>
    </message>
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
        <source>Id</source>
        <translation>Identifiant</translation>
    </message>
    <message>
        <source>Street</source>
        <translation>Rue</translation>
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
        <source>Vehicle %1 is planned to take %2.
On 9 days in 10 it takes between %3 and %4.</source>
        <translation>La journée du véhicule %1 doit durer %2.
9 jours sur 10, elle dure entre %3 et %4.</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>Cost</source>
        <translation>Coût</translation>
    </message>
    <message>
        <source>Cost (%1)</source>
        <translation>Coût (%1)</translation>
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
        <source>Law, extra move on ≤ %1 of days</source>
        <translation>Loi, retour imprévu ≤ %1 des jours</translation>
    </message>
    <message>
        <source>Law, each trip ≤ %1</source>
        <translation>Loi, chaque tournée ≤ %1</translation>
    </message>
    <message>
        <source>Law, objective %1</source>
        <translation>Loi, objectif %1</translation>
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
        <source>%1, and the whole day varies by %2</source>
        <translation>%1, et la journée entière varie de %2</translation>
    </message>
    <message>
        <source>%1. Simulated days: %2.</source>
        <translation>%1. Jours simulés&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 (a fictional town)</source>
        <translation>%1 (ville fictive)</translation>
    </message>
    <message>
        <source>Link %1</source>
        <translation>Tronçon %1</translation>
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
</context>
<context>
    <name>main</name>
    <message>
        <source>The project or network to open.</source>
        <translation>Le projet ou le réseau à ouvrir.</translation>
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
    <message numerus="yes">
        <source>Searching: %1. Best objective %2, with %n trip(s).</source>
        <translation>
            <numerusform>Recherche&#xa0;: %1. Meilleur objectif %2, avec %n tournée.</numerusform>
            <numerusform>Recherche&#xa0;: %1. Meilleur objectif %2, avec %n tournées.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>scarp::ComparisonPage</name>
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
        <source>All plans face the same days. Blue days have no extra depot move.</source>
        <translation>Tous les plans affrontent les mêmes jours. En bleu, les jours sans retour imprévu.</translation>
    </message>
    <message>
        <source>The maps are schematics.</source>
        <translation>Les cartes sont des schémas.</translation>
    </message>
</context>
<context>
    <name>scarp::DayDialog</name>
    <message>
        <source>Vehicles and working day</source>
        <translation>Véhicules et journée de travail</translation>
    </message>
    <message>
        <source> min</source>
        <translation> min</translation>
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
        <source>Find a plan</source>
        <translation>Chercher un plan</translation>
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
        <translation>&amp;Balayer k et la marge</translation>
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
        <source>Tracks for a navigator (GP&amp;X)…</source>
        <translation>Traces pour un navigateur (GP&amp;X)…</translation>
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
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Laying out the sheets…</source>
        <translation>Mise en page des feuilles de route…</translation>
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
        <source>&amp;Comparison</source>
        <translation>&amp;Comparaison</translation>
    </message>
    <message>
        <source>&amp;Sweep</source>
        <translation>&amp;Balayage de k</translation>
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
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Balayage de k</translation>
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
    <message numerus="yes">
        <source>%n task(s) cannot be served. The map shows them dotted, and the notes below it say why.</source>
        <translation>
            <numerusform>%n tâche est impossible à traiter. La carte la montre en pointillé, et les notes en dessous disent pourquoi.</numerusform>
            <numerusform>%n tâches sont impossibles à traiter. La carte les montre en pointillé, et les notes en dessous disent pourquoi.</numerusform>
        </translation>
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
        <source>Cost %1</source>
        <translation>Coût %1</translation>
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
        <source>the archive holds no Shapefile; unpack it first</source>
        <translation>l’archive ne contient pas de Shapefile&#xa0;; décompressez-la d’abord</translation>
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
        <source>feature %1: %2 must be one or both, not &quot;%3&quot;</source>
        <translation>entité %1&#xa0;: %2 doit valoir un ou deux, et non «&#xa0;%3&#xa0;»</translation>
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
        <translation>le nœud %1 figure deux fois comme tâche</translation>
    </message>
    <message>
        <source>the capacity must be above 0 and at most %1, not %2</source>
        <translation>la capacité doit être supérieure à 0 et d’au plus %1, et non %2</translation>
    </message>
    <message>
        <source>the demand of task %1 must be from 0 to %2, not %3</source>
        <translation>la demande de la tâche %1 doit être entre 0 et %2, et non %3</translation>
    </message>
    <message>
        <source>the standard deviation of task %1 must be from 0 to ten times its demand, not %2</source>
        <translation>l’écart type de la tâche %1 doit être entre 0 et dix fois sa demande, et non %2</translation>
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
        <translation>la tâche %1 est traitée deux fois, dans les tournées %2 et %3</translation>
    </message>
    <message>
        <source>trip %1 serves %2, which is not a task of this network</source>
        <translation>la tournée %1 traite %2, qui n’est pas une tâche de ce réseau</translation>
    </message>
    <message>
        <source>trip %1 serves task %2 from %3 to %4, but it joins %5 and %6</source>
        <translation>la tournée %1 traite la tâche %2 de %3 à %4, mais celle-ci relie %5 et %6</translation>
    </message>
    <message>
        <source>trip %1 serves task %2 from %3 to %4, but it runs only from %5 to %6</source>
        <translation>la tournée %1 traite la tâche %2 de %3 à %4, mais celle-ci ne va que de %5 à %6</translation>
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
        <source>%1 must be one or both, not &quot;%2&quot;</source>
        <translation>%1 doit valoir un ou deux, et non «&#xa0;%2&#xa0;»</translation>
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
        <translation>un poste de %1 s est trop court pour la tâche %2&#xa0;: une journée avec cette seule tâche dure %3 s</translation>
    </message>
    <message>
        <source>trip %1 has a load of %2, more than the vehicle&apos;s capacity of %3</source>
        <translation>la tournée %1 a une charge de %2, supérieure à la capacité du véhicule de %3</translation>
    </message>
    <message>
        <source>no trip serves task %1 (tasks left out: %2)</source>
        <translation>aucune tournée ne traite la tâche %1 (tâches omises&#xa0;: %2)</translation>
    </message>
    <message>
        <source>task %1 has a demand of %2, more than the vehicle&apos;s capacity of %3</source>
        <translation>la tâche %1 a une demande de %2, supérieure à la capacité du véhicule de %3</translation>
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
        <translation>le chemin entre le dépôt ou un site de vidage et la tâche %1 coûte plus que la limite de %2&#xa0;; prenez une unité de coût plus grande</translation>
    </message>
    <message>
        <source>there are %1 tasks, and Scarp plans at most %2; divide the area</source>
        <translation>il y a %1 tâches, et Scarp en planifie au plus %2&#xa0;; divisez la zone</translation>
    </message>
    <message>
        <source>no street or point needs service</source>
        <translation>aucune rue ni aucun point n’est à traiter</translation>
    </message>
    <message>
        <source>no task can be reached from the depot and back</source>
        <translation>aucune tâche n’est accessible en aller-retour depuis le dépôt</translation>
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
        <translation>le fichier a ses propres tâches, quantités et coûts ; %1 a donc été ignoré</translation>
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
        <source>Extra depot moves a day that you tolerate.</source>
        <translation>Les retours imprévus que vous tolérez par jour.</translation>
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
        <source>A weight: try 1 for days of more equal length.</source>
        <translation>Un poids&#xa0;: essayez 1 pour des durées plus égales.</translation>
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
        <source>All streets are heavy or light together. Weighbridge totals vary by about 5%.</source>
        <translation>Toutes les rues sont lourdes ou légères ensemble. Les pesées varient d’environ 5&#xa0;%.</translation>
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
        <source>Demand law</source>
        <translation>Loi de la demande</translation>
    </message>
    <message>
        <source>Lognormal and gamma have more very heavy days; Poisson counts items.</source>
        <translation>Log-normale et gamma ont plus de jours très lourds&#xa0;; Poisson compte des unités.</translation>
    </message>
    <message>
        <source>Any task</source>
        <translation>Toute tâche</translation>
    </message>
    <message>
        <source>Last task</source>
        <translation>Dernière tâche</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formule</translation>
    </message>
    <message>
        <source>Where a trip may fill up. The paper assumes the last task.</source>
        <translation>Où une tournée peut déborder. L’article suppose la dernière tâche.</translation>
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
        <source>Along any other street.</source>
        <translation>Le long de toute autre rue.</translation>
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
        <source>Serve only within two corners, or a polygon.</source>
        <translation>Ne desservir qu&apos;entre deux coins, ou dans un polygone.</translation>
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
        <source>Metres or seconds.</source>
        <translation>Mètres ou secondes.</translation>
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
</context>
<context>
    <name>scarp::PlanPage</name>
    <message>
        <source>Search</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>Working days</source>
        <translation>Journées</translation>
    </message>
    <message>
        <source>Simulated days</source>
        <translation>Jours simulés</translation>
    </message>
    <message>
        <source>Stress test</source>
        <translation>Test de résistance</translation>
    </message>
    <message>
        <source>Notes (%1)</source>
        <translation>Notes (%1)</translation>
    </message>
    <message numerus="yes">
        <source>Simulated day %1 costs %2, with %n extra depot move(s). Click the bar again for another such day; Esc ends the replay.</source>
        <translation>
            <numerusform>Le jour simulé %1 coûte %2, avec %n retour imprévu. Recliquez sur la barre pour un autre&#xa0;; Échap termine.</numerusform>
            <numerusform>Le jour simulé %1 coûte %2, avec %n retours imprévus. Recliquez sur la barre pour un autre&#xa0;; Échap termine.</numerusform>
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
        <source>Risk figures</source>
        <translation>Chiffres du risque</translation>
    </message>
    <message numerus="yes">
        <source>%n task(s) with %1 in all. A vehicle holds %2.</source>
        <translation>
            <numerusform>%n tâche, avec %1 en tout. Un véhicule contient %2.</numerusform>
            <numerusform>%n tâches, avec %1 en tout. Un véhicule contient %2.</numerusform>
        </translation>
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
        <source>The network has changed since this plan was made. The figures are for the network as it is now.</source>
        <translation>Le réseau a changé depuis la création de ce plan. Les chiffres valent pour le réseau actuel.</translation>
    </message>
    <message>
        <source>%1 (outdated)</source>
        <translation>%1 (périmé)</translation>
    </message>
    <message numerus="yes">
        <source>%n trip(s), planned cost %1</source>
        <translation>
            <numerusform>%n tournée, coût prévu %1</numerusform>
            <numerusform>%n tournées, coût prévu %1</numerusform>
        </translation>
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
        <source>%1 cannot be served: %2</source>
        <translation>%1 est impossible à traiter&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Street %1: %2</source>
        <translation>Rue %1&#xa0;: %2</translation>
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
        <source> min</source>
        <translation> min</translation>
    </message>
    <message>
        <source> h</source>
        <translation> h</translation>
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
        <source>Approach</source>
        <translation>Approche</translation>
    </message>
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
        <source>At most 1 day in 20 with an extra depot move</source>
        <translation>Au plus 1 jour sur 20 avec un retour imprévu</translation>
    </message>
    <message>
        <source>Each trip overflows at most 2% of the time</source>
        <translation>Chaque tournée déborde au plus 2&#xa0;% du temps</translation>
    </message>
    <message>
        <source>Advanced: all 17 objectives</source>
        <translation>Avancé&#xa0;: les 17 objectifs</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>But</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Objectif</translation>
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
        <source>Crews</source>
        <translation>Équipes</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>&amp;More settings</source>
        <translation>Plus de ré&amp;glages</translation>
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
        <source>A fictional town with a depot, a tip and a shift.</source>
        <translation>Une ville fictive avec un dépôt, un exutoire et un poste.</translation>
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
        <source>From a map to printed sheets, step by step.</source>
        <translation>De la carte aux feuilles imprimées, pas à pas.</translation>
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
</context>
<context>
    <name>scarp::SweepChart</name>
    <message>
        <source>Mean cost against risk</source>
        <translation>Coût moyen et risque</translation>
    </message>
    <message>
        <source>%1
Mean cost %2, spread %3
Click to open it.</source>
        <translation>%1
Coût moyen %2, dispersion %3
Cliquez pour l’ouvrir.</translation>
    </message>
    <message>
        <source>A sweep makes a dozen plans, from tight to very cautious, and shows what each step in safety costs.</source>
        <translation>Un balayage produit une douzaine de plans, du plus serré au très prudent, et montre ce que coûte chaque gain de sécurité.</translation>
    </message>
    <message>
        <source>%1, mean</source>
        <translation>%1, moyenne</translation>
    </message>
    <message>
        <source>%1, spread from day to day</source>
        <translation>%1, dispersion d’un jour à l’autre</translation>
    </message>
</context>
<context>
    <name>scarp::SweepPage</name>
    <message>
        <source>Plans of the sweep</source>
        <translation>Plans du balayage</translation>
    </message>
    <message>
        <source>Filled points are the plans that no other beats in both mean cost and spread. Click a point, or press Return on a row, to open its plan.</source>
        <translation>Les points pleins sont les plans qu’aucun autre ne bat à la fois en coût moyen et en dispersion. Cliquez sur un point, ou appuyez sur Entrée sur une ligne, pour ouvrir son plan.</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Mean cost</source>
        <translation>Coût moyen</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Dispersion</translation>
    </message>
    <message>
        <source>Extra move</source>
        <translation>Retour imprévu</translation>
    </message>
    <message>
        <source>No other plan beats it</source>
        <translation>Aucun autre plan ne le bat</translation>
    </message>
    <message>
        <source>Keep a plan of the sweep</source>
        <translation>Garder un plan du balayage</translation>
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
        <source>Cost</source>
        <translation>Coût</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Charge</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>Risque</translation>
    </message>
    <message>
        <source>The share of days on which a trip overflows, or a vehicle works overtime</source>
        <translation>La part des jours où une tournée déborde, ou un véhicule fait des heures supplémentaires</translation>
    </message>
    <message>
        <source>Vehicle %1</source>
        <translation>Véhicule %1</translation>
    </message>
    <message>
        <source>Trip %1, locked</source>
        <translation>Tournée %1, verrouillée</translation>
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
</context>
<context>
    <name>scarp::TripTree</name>
    <message>
        <source>Trips</source>
        <translation>Tournées</translation>
    </message>
</context>
</TS>
