export interface TranslationReasonParams {}
