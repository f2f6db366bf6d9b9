#pragma once

#include "engine/files/json_reader.h"
#include "engine/import/tickets/ticket_reader.h"
#include "engine/risk/learning/learned_model.h"

namespace scarp {

/// The model's file, which is also its part of a project. docs/tickets.md describes it.
[[nodiscard]] QJsonObject toJson(const LearnedModel& model);
/// The same, and how the tickets were read.
[[nodiscard]] QJsonObject toJson(const LearnedModel& model, const TicketReport& report);

/// Needs only the two factors' cvs. Throws InputError.
[[nodiscard]] LearnedModel learnedModelFrom(const JsonValue& json);
[[nodiscard]] LearnedModel readLearnedModel(const QString& path);

} // namespace scarp
