const listed = (words: string): string[] => words.trim().split(/\s+/);

/** The list of Corbara, Moreo, Sebastiani and Tavoni, in column order. */
export const FUNCTION_WORDS = listed(`
  et in de ad non ut cum per a sed que quia ex sic si etiam idest nam unde ab uel sicut ita enim scilicet
  nec pro autem ibi dum uero tamen inter ideo propter contra sub quomodo ubi super iam tam hec post quasi
  ergo inde e tunc atque ac sine nisi nunc quando ne usque siue aut igitur circa quidem supra ante adhuc
  seu apud olim statim satis ob quoniam postea nunquam
`);

/** Their list too. `it`, `emus` and `eris` stand twice, which as-run keeps. */
export const VERBAL_ENDINGS = listed(`
  o eo io as es is at et it amus emus imus atis etis itis ant ent unt iunt or eor ior aris eris iris atur
  etur itur amur emur imur amini emini imini antur entur untur iuntur abam ebam iebam abas ebas iebas abat
  ebat iebat abamus ebamus iebamus abatis ebatis iebatis abant ebant iebant abar ebar iebar abaris ebaris
  iebaris abatur ebatur iebatur abamur ebamur iebamur abamini ebamini iebamini abantur ebantur iebantur
  abo ebo am iam abis ebis ies abit ebit iet abimus ebimus emus iemus abitis ebitis ietis abunt ebunt ient
  abor ebor ar iar aberis eberis ieris abitur ebitur ietur abimur ebimur iemur abimini ebimini iemini
  abuntur ebuntur ientur i isti it istis erunt em eam eas ias eat iat eamus iamus eatis iatis eant iant er
  ear earis iaris eatur iatur eamur iamur eamini iamini eantur iantur rem res ret remus retis rent rer
  reris retur remur remini rentur erim issem isses isset issemus issetis issent a ate e ete ite are ere
  ire ato eto ito atote etote itote anto ento unto iunto ator etor itor aminor eminor iminor antor entor
  untor iuntor ari eri iri andi ando andum andus ande ans antis anti antem antes antium antibus antia esse
  sum est sumus estis sunt eram eras erat eramus eratis erant ero eris erit erimus eritis erint sim sis
  sit simus sitis sint essem esses esset essemus essetis essent fui fuisti fuit fuimus fuistis fuerunt
  este esto estote sunto
`);

/** Abbreviations common in editions. None is also a frequent Latin word. */
export const ABBREVIATIONS = listed(`
  ap app art cap cf cfr cn col dist ed ep epist etc fol ibid kal lib matth pag ps quest sc scil sp ss ti
  tib tit uid uol
`);
