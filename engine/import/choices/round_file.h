#pragma once

#include "engine/import/options/import_options.h"

namespace scarp {

struct LearnedModel;

/// Reads the file of today's rounds that the options name, if any, into the network's routines. The working day then
/// follows whatever rounds the network has. Throws InputError.
void setTodaysRounds(Scenario& scenario, const ImportOptions& options);

/// Scales the quantities of each of today's rounds that the tickets know, so that they add up to its mean weight.
void scaleToTickets(Network& network, const LearnedModel& model);

} // namespace scarp
