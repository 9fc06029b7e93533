// Sets of words that do the same work, so that the subject has little say in which a writer takes. The list is
// model-written. After a change, `make habits` must count the reference works again.

/** A line is a set, and ` | ` parts its choices. A form with +v counts only before a vowel, and one with +c before a consonant. */
const WORDS = `
et | -que | ac atque
ac | atque
nec | neque
quia | quod | quoniam
igitur | ergo | itaque | ideo
enim | nam | namque | etenim | quippe
sed | autem | uero | at | uerum | tamen
a | ab
e | ex
de | e ex
-erunt | -ere
tum | tunc
ut | uti
cum | dum | postquam | ubi | quando | donec
etiam | quoque
uel | aut | siue | seu
quasi | uelut | tamquam | sicut | ceu
hic haec hoc huius huic hunc hanc his hos has | eius ei eum eam eo ea id eos eas eorum eis | ille illa illud illius illi illum illam illo illis illos | iste ista istud istius isti istum isto istis | ipse ipsa ipsum ipsius ipsi ipso ipsis | idem eadem eodem eundem eiusdem
dein | deinde | inde | postea | mox
non | haud
nisi | ni
quamquam | quamuis | licet | etsi | tametsi
propter | ob | causa
apud | ad | in
ita | sic
semper | saepe
magis | potius | plus
nunc | iam | modo
omnis omnes omnia omnium omnibus | cuncta cuncti cunctis cunctos | totus tota totum toto totam
quidem | certe | sane | profecto
scilicet | uidelicet
inquit | ait | dixit
rursus | rursum | iterum
statim | protinus | continuo | confestim
interim | interea
fere | paene | prope
tantum | solum
quare | cur | quamobrem
sine | absque
contra | aduersus | aduersum
primo | primum
num | an | utrum
ne | non
per | pro
est | sunt | esse
si | cum
qui | quae | quod | quam | quo | quibus | cuius
nihil | nil
siue | seu
uel | aut
enim | nam
sed | at
autem | uero
igitur | ergo
donec | quoad | dum
ante | prius antea
saepe | crebro frequenter
simul | pariter | una
ualde | nimis | satis | admodum
forte | fortasse forsitan forsan
tandem | denique | demum | postremo
olim | quondam | aliquando
adhuc | iam
praeterea | insuper | item | porro
maxime | praecipue | praesertim
inter | intra
super | supra
circa | circum
unde | hinc | inde
ibi | illic
numquam | semper
adeo | tam
tam | ita
quidam quaedam quoddam quendam quosdam | aliquis aliquid aliqua aliquem aliquo aliquod | quisquam quicquam quidquam ullus ulla ullum ullo ullam
quicumque quaecumque quodcumque | quisquis quidquid quicquid
ceteri cetera ceteris ceteros ceterorum | reliqui reliqua reliquis reliquos reliquorum | alii alia aliis alios aliorum
esset essent | foret forent
erat erant | fuit fuerunt
se | sese
sit sint | esset essent
ut | quod
sub | in
et | etiam
non | nec neque
ecce | en
uix | paene
nemo | nullus
ceterum | sed
immo | quin | potius
atque+v | atque+c
neque+c | nec+c
neque+v | nec+v
ab+c | a+c
ex+c | e+c
-vowel+v | -vowel+c
-m+v | -m+c`;

/** `_` joins the words of a phrase. Only the close ratio takes these, since saved models rest on the sets above alone. */
const PHRASES = `
non_solum | non_tantum | non_modo
sed_etiam | sed_et | uerum_etiam uerum_et
id_est | hoc_est | scilicet uidelicet
quod_si | si_autem | si_uero | sin
et_ideo | ideoque | idcirco | propterea | ob_hoc propter_hoc
quapropter | quocirca | quamobrem quam_ob_rem | quare | proinde | unde
eo_quod | pro_eo | propter_quod | quia
ita_ut | in_tantum | adeo_ut | usque_adeo
nec_non necnon | nec_tamen | nec_enim neque_enim
non_enim | neque_enim | nec_enim
sed_tamen | attamen | uerumtamen | et_tamen | nihilominus
ac_si acsi | quasi | tamquam
sicut | quemadmodum | quomodo | sicuti | prout
quomodo | quemadmodum | qualiter
ut | quatenus quatinus
ut_non | ne
et_non | nec neque
procul_dubio | sine_dubio | utique | nimirum | profecto
omnino | prorsus | penitus | plane
huiusmodi | eiusmodi | huiuscemodi | talis tale talia talem tali talibus tales
antequam | priusquam
post_haec post_hoc | postea | postmodum | deinceps | dehinc | exinde
usque_ad usque_in | usque
a_deo a_domino | per_deum per_dominum
alioquin | aliter | alias
nonne | numquid | num
nam_et | sed_et | unde_et | sicut_et | ut_et | qui_et quod_et quae_et | ita_et sic_et
et_ipse et_ipsa et_ipsi et_ipsum | ipse_quoque ipsa_quoque ipsi_quoque
cum_enim | nam_cum
si_enim | nam_si
cum_autem | cum_uero | sed_cum | at_cum | cumque | et_cum
quidem | equidem | siquidem
etsi | etiamsi etiam_si | quamuis
quantum | quanto | in_quantum inquantum
tamen | saltem | uel
hactenus | adhuc | usque_nunc
inuicem | inter_se | alterutrum | mutuo
iuxta | secundum | prope
coram | ante | palam
erga | circa | in
extra | praeter | ultra | citra
semetipsum seipsum semetipso seipso semetipsos seipsos semet | se_ipsum se_ipso se_ipsos se_ipsa
ac_per | atque_ideo ac_proinde | et_per
quoties quotiens | quandocumque | quando
iam_non | non_iam | nondum | necdum
paulo | paululum | parum | modicum | aliquantulum
multo | longe | multum
nunc | hodie`;

const setsIn = (list: string): string[][][] =>
  list
    .trim()
    .split('\n')
    .map((line) => line.split(' | ').map((choice) => choice.split(' ')));

export const WORD_SETS = setsIn(WORDS);

/** Set × choice × form. A form that begins with a hyphen is an ending. */
export const SETS = [...WORD_SETS, ...setsIn(PHRASES)];

/** Where each set's choices begin in a list of counts, and then that list's length. */
export const SET_STARTS = SETS.reduce((starts, set) => [...starts, starts.at(-1)! + set.length], [0]);
