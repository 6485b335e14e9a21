export interface TranslationTables {}
