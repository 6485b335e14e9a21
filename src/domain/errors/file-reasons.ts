export interface FileReasonParams {}
