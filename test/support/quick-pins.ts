import { vi } from 'vitest'

// The tests type thousands of PINs. Those that run the built product pay the real cost.
vi.mock('../../src/main/office/staff/pin-cost.ts', () => ({ PIN_COST: 2 ** 6 }))
