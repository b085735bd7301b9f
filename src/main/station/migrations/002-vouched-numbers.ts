const flags = `
  ALTER TABLE patient_ids ADD is_vouched INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE accounts ADD is_vouched INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE accounts ADD type TEXT;`

/** One account has one key: a check digit of X or P is also given as 0, and Caixa's product is often left off. */
const accountKeys = `
  UPDATE accounts SET account_key = substr(account_key, 1, length(account_key) - 1) || '0'
    WHERE kind = 'br-bank' AND account_key GLOB '*[XP]';
  UPDATE accounts SET account_key = ltrim(substr(account_key, 5), '0')
    WHERE kind = 'br-bank' AND number GLOB '104 *' AND length(account_key) >= 14;`

export const vouchedNumbers: string = flags + accountKeys
