/** Day 0 of a spreadsheet's dates. */
export const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);
