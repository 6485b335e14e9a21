export interface AutomationReasonParams {}
