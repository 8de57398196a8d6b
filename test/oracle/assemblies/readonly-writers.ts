export const EXPLAINED: string[] = [];
