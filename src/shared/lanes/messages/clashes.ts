import type { Section } from '../../messages/section.ts'

export const clash = {
  copiedLane: {
    en: 'A station was copied, and the copy is now a lane of its own',
    pt: 'Uma estação foi copiada, e a cópia agora tem número próprio',
    id: 'Sebuah stasiun disalin, dan salinannya kini jalur sendiri'
  },
  setAside: {
    en: 'Changes that could not be applied here',
    pt: 'Alterações que não puderam ser aplicadas aqui',
    id: 'Perubahan yang tidak dapat diterapkan di sini'
  },
  noManager: {
    en: 'The shop was left with no manager',
    pt: 'A loja ficou sem gerente',
    id: 'Toko tidak punya manajer'
  },
  staffName: {
    en: 'Two of the staff have one name',
    pt: 'Dois funcionários têm o mesmo nome',
    id: 'Dua staf bernama sama'
  }
} as const satisfies Section

export const remedy = {
  copiedLane: {
    en: 'All the work of both is kept. They share a login, so have the copy join again with a new code, and retire a lane that is gone.',
    pt: 'Todo o trabalho das duas é mantido. Elas têm o mesmo acesso: faça a cópia entrar de novo com outro código, e desative a que não existe mais.',
    id: 'Semua pekerjaan keduanya disimpan. Login mereka sama, jadi gabungkan lagi salinannya dengan kode baru, dan nonaktifkan jalur yang sudah tiada.'
  },
  setAside: {
    en: 'They hold up nothing, and are tried again. If they stay, see that every lane is running and up to date.',
    pt: 'Elas não atrasam nada, e são tentadas de novo. Se persistirem, veja se todas as estações estão ligadas e atualizadas.',
    id: 'Tidak ada yang tertahan, dan akan dicoba lagi. Jika tetap ada, pastikan semua jalur menyala dan terbaru.'
  },
  noManager: {
    en: 'One of them has been kept on.',
    pt: 'Um deles foi mantido.',
    id: 'Salah satunya dipertahankan.'
  },
  staffName: {
    en: 'Under Staff, rename one, or mark one as having left.',
    pt: 'Em Equipe, renomeie um deles, ou marque que saiu.',
    id: 'Di Staf, ganti nama salah satunya, atau tandai sudah keluar.'
  }
} as const satisfies Section
