import type { AutomationReasonParams } from "../../domain/errors/automation-reasons.ts";
import type { Sentences } from "../../domain/errors/problem.ts";

export const AUTOMATION_SENTENCES: Sentences<AutomationReasonParams> = {};
