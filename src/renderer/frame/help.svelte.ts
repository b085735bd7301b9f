export const help: { isShown: boolean } = $state({ isShown: false })
