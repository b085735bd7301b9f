export type DeviceKind = 'scanner' | 'card-reader'

export interface DeviceSetup {
  readonly id: string
  readonly kind: DeviceKind
  readonly path: string
  readonly baudRate: number
}

export type PortProblem =
  'missing' | 'permission' | 'in-use' | 'not-a-port' | 'unplugged' | 'failed'

export type PortState =
  | { readonly status: 'connecting' | 'online' }
  | { readonly status: 'offline'; readonly problem: PortProblem; readonly detail: string }

export interface DeviceStatus {
  readonly setup: DeviceSetup
  readonly state: PortState
}
