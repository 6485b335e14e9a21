import type { FileReasonParams } from "../../domain/errors/file-reasons.ts";
import type { Sentences } from "../../domain/errors/problem.ts";

export const FILE_SENTENCES: Sentences<FileReasonParams> = {};
