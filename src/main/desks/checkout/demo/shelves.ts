/** The demo's shelves. Barcodes lack their check digit, and run in order as one maker's do. */
export const PACKAGED: readonly (readonly [body: string, name: string, price: number])[] = [
  ['789123456789', 'Café torrado 500 g', 1890],
  ['789123456790', 'Café solúvel 100 g', 1549],
  ['789123456791', 'Filtro de papel 103, 30 un.', 579],
  ['789555010010', 'Arroz agulhinha 5 kg', 2790],
  ['789555010011', 'Feijão carioca 1 kg', 849],
  ['789555010012', 'Feijão preto 1 kg', 929],
  ['789555010013', 'Açúcar refinado 1 kg', 489],
  ['789555010014', 'Farinha de mandioca 500 g', 639],
  ['789555010015', 'Macarrão espaguete 500 g', 459],
  ['789555020020', 'Leite integral 1 L', 529],
  ['789555020021', 'Manteiga com sal 200 g', 1299],
  ['789555020022', 'Requeijão cremoso 200 g', 879],
  ['789555020023', 'Iogurte natural 170 g', 349],
  ['789555030030', 'Pão de queijo congelado 400 g', 1490],
  ['789555030031', 'Pão de forma integral 450 g', 899],
  ['789555030032', 'Biscoito de polvilho 100 g', 549],
  ['789555040040', 'Óleo de soja 900 ml', 769],
  ['789555040041', 'Azeite extravirgem 500 ml', 3990],
  ['789555040042', 'Molho de tomate 300 g', 299],
  ['789555050050', 'Água mineral 1,5 L', 279],
  ['789555050051', 'Guaraná 2 L', 849],
  ['789555050052', 'Suco de uva integral 1 L', 1590],
  ['789555060060', 'Detergente neutro 500 ml', 259],
  ['789555060061', 'Sabão em pó 800 g', 1349],
  ['789555060062', 'Papel higiênico, 12 rolos', 2190],
  ['789555070070', 'Ovos brancos, dúzia', 1190]
]

export const WEIGHED: readonly (readonly [plu: string, name: string, pricePerKg: number])[] = [
  ['149', 'Banana prata', 699],
  ['150', 'Tomate italiano', 849],
  ['151', 'Mamão formosa', 599],
  ['152', 'Cebola', 479],
  ['210', 'Pão francês', 1690],
  ['305', 'Queijo minas frescal', 3990]
]

export const LABEL_LAYOUT = '2CCCC0TTTTTTK'
