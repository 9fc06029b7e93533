// Whether two names are of one writer. Where in doubt they are: the library has strangers to spare.
import { named } from '../general/groups.js';
import { authorKey } from '../input/author-names.js';
import { foldAccents, foldSpelling } from '../input/normalise.js';
import { letterRuns } from '../text/words.js';

/** Forms that the endings alone do not relate. The list is model-written. */
const FORMS = `
Vergilius, Virgil, Maro
Horatius, Horace, Horaz, Orazio
Terentius, Terence, Terenz, Terenzio
Lucretius, Lucrece, Lukrez, Lucrezio
Propertius, Properce, Properz, Properzio
Livius, Tite-Live
Cicero, Cicerone, Tully
Seneca, Seneca Minor, Seneca the Younger, Seneca Philosophus, Seneque
SenecaMaior, Seneca the Elder, Seneca Rhetor, Seneca Pater
PliniusMaior, Pliny the Elder
PliniusMinor, Pliny the Younger
Iuvenalis, Giovenale
Statius, Stace, Stazio
Martialis, Marziale
CurtiusRufus, Quintus Curtius
Gellius, Aulu-Gelle
Lactantius, Lactance, Laktanz, Lattanzio
Hieronymus, Jerome, Girolamo
Augustinus, Agostino, Austin
Ambrosius, Ambroise, Ambrogio
LeoMagnus, Leo the Great, Leo I, Pope Leo
Benedictus, Benedict of Nursia
MartinusBracarensis, Martin of Braga
GregoriusMagnus, Gregory the Great, Gregory I, Gregorio Magno, Gregoire le Grand
GregoriusTuronensis, Gregory of Tours
Hilarius, Hilarius Pictaviensis, Hilary, Hilary of Poitiers
HilariusArelatensis, Hilary of Arles
FulgentiusRuspensis, Fulgentius of Ruspe
Boethius, Boezio, Boece
PetrusDamiani, Peter Damian, Pier Damiani
PetrusDeTarantasia, Peter of Tarentaise
Eriugena, Iohannes Scottus
Caietanus, Cajetan
Burlaeus, Walter Burley
GregoriusSeptimus, Gregory VII, Hildebrand
InnocentiusTertius, Innocent III, Lotario dei Segni
PaulusDiaconus, Paul the Deacon, Paolo Diacono
PaulinusNolanus, Paulinus of Nola
ProsperAquitanus, Prosper of Aquitaine
VincentiusLerinensis, Vincent of Lerins
Einhardus, Eginhard
AbboFloriacensis, Abbo of Fleury
AnselmusCantuariensis, Anselm of Canterbury
SigebertusGemblacensis, Sigebert of Gembloux
PetrusAbaelardus, Abelard
HugoDeSanctoVictore, Hugh of St Victor, Hugh of Saint Victor
GuillelmusDeConchis, William of Conches
GuillelmusTyrensis, William of Tyre
GuillelmusApuliensis, William of Apulia
BernardusCluniacensis, Bernard of Cluny
OttoFrisingensis, Otto of Freising
AelredusRievallensis, Aelred of Rievaulx
GualterusDeCastellione, Walter of Chatillon
AlanusDeInsulis, Alan of Lille, Alain de Lille
IoachimFlorensis, Joachim of Fiore
IohannesDeGarlandia, John of Garland
AlbertanusBrixiensis, Albertano
ThomasAquinas, Aquinas
IacobusDeVoragine, Varagine, Voragine
RicardusDeBury, Richard de Bury
Petrarca, Petrarque
NicolausOresmius, Oresme
ThomasAKempis, Kempis
Poggius, Bracciolini
MaphaeusVegius, Vegio
AeneasSilvius, Piccolomini, Pius II
PicusMirandulanus, Mirandola, Mirandula
ConradusCeltis, Celtis
Sannazarius, Sannazaro
ThomasMorus, Thomas More
ThomasCampianus, Campion
FranciscusBaconus, Francis Bacon
Galilaeus, Galileo
Cartesius, Descartes
IohannesPascoli, Pascoli`;

const PARTICLES = named('de of the st saint sanctus sancto san da di del della von');
const ENDING = /(?<=...)(?:ius|us|um|is|es|as|io|o|a|e|i)$/;

const stemsOf = (name: string): string[] =>
  letterRuns(foldAccents(name).replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, ' '))
    .filter((word) => word.length > 1 && !PARTICLES.has(word))
    .map((word) => foldSpelling(word, 'levelled').replace(ENDING, ''));

const isWithin = (some: string[], all: string[]): boolean =>
  some.length > 0 && some.every((stem) => all.includes(stem));

const areEqual = (a: string[], b: string[]): boolean => isWithin(a, b) && isWithin(b, a);

/** Returns what finds a name among these. One that is just the same (Seneca) hides those that only hold it (SenecaMaior). */
export function nameFinder(known: readonly string[]): (name: string) => string[] {
  const match = nameMatcher(known);
  return (name) => {
    const { same, near } = match(name);
    return same.length > 0 ? same : near;
  };
}

/** Returns what finds the names that are the same as one, and those that hold it or are held by it. */
export function nameMatcher(known: readonly string[]): (name: string) => Record<'same' | 'near', string[]> {
  const groups = FORMS.trim()
    .split('\n')
    .map((line) => line.split(', ').map(stemsOf));
  const entries = known.map((author) => {
    const own = stemsOf(author);
    return { author, forms: groups.find((forms) => forms.some((form) => areEqual(form, own))) ?? [own] };
  });
  return (name) => {
    const stems = stemsOf(name);
    const same = entries.filter(
      ({ author, forms }) =>
        authorKey(author) === authorKey(name) || forms.some((form) => areEqual(form, stems)),
    );
    const near = entries.filter(({ forms }) =>
      forms.some((form) => isWithin(form, stems) || isWithin(stems, form)),
    );
    return { same: same.map(({ author }) => author), near: near.map(({ author }) => author) };
  };
}
