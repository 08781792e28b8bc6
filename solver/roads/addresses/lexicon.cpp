#include "solver/roads/addresses/lexicon.h"

#include "solver/roads/addresses/name_keys.h"
#include "solver/roads/addresses/words.h"

#include <array>
#include <unicode/locid.h>
#include <unordered_map>

namespace paretour::addresses {
namespace {

// Commas part the groups. The first word of a group stands for all of it. Two types of street that
// one language tells apart must not share a group.
constexpr std::string_view leadingTypes =
    "r rue rua, av avenue ave avenida avda avd avinguda avn aven, bd boulevard blvd bld boul bvd "
    "bulevar bulevardul bul, c calle carrer cl cll close, v via vagen vag vej vei veien veg vegen, "
    "vle viale, vic vicolo, pza piazza pzza, ple piazzale, cso corso, lg largo lgo, "
    "pl place plaza plz plza placa plac platz plein plass plads, pc praca pca pr prc, "
    "pct praceta, tv travessa trav travesia trv, estr estrada, calc calcada cc, bc beco, "
    "al allee alle aleja aleje alameda alley all, ch chemin chem, imp impasse, rte route, "
    "qu quai, crs cours, fbg faubourg fg, pass passage pasaje psje, pso paseo passeig pg, "
    "ctra carretera, cam camino caminho cami, rda ronda, urb urbanizacion urbanizacao, "
    "os osiedle, nam namesti namestie, trg, sqaq, vjal, misrah, pjazza, "
    "пр проспект просп, пер переулок, пл площадь площа, бул бульвар булевард, λεωφ λεωφοροσ";
constexpr std::string_view trailingTypes =
    "st street str strasse straat strada stras triq, rd road, ln lane laan, ct court crt, "
    "cres crescent cr, sq square, ter terrace terr tce, gdns gardens, gr grove gracht, "
    "hwy highway, pkwy parkway, cir circle, wy way, pde parade, g gasse gass gatan gata gade "
    "gaten, "
    "w weg west, k katu, t tie, kj kuja, stwg steenweg, u utca, krt korut, dr drive doktor doctor "
    "doutor docteur dott dottor dra doutora";
constexpr std::string_view titles =
    "prof professor professeur profesor professora, eng engenheiro ing ingeniero, gen general gal "
    "generala generale gral, pe padre, ks ksiedza, bgm burgermeister buergermeister burgemeester, "
    "pres president presidente pdt, mal marechal, cap capitao capitaine, cmdt comandante "
    "commandant, "
    "mons monsenhor monsignor monsignore, cons conselheiro, arq arquiteto arquitecto";
constexpr std::string_view otherShortForms =
    "st saint sainte ste sankt sint san sant santo santa sto sta sao s south sv, n north, e east, "
    "ne northeast, nw northwest, se southeast, sw southwest swietego swietej, mt mount mont, "
    "ft fort, gt great, upr upper, lwr lower, sra senhora senora, nsa nossa ntra nuestra, "
    "1 first primo primeiro premier, 2 second ii, 3 third iii, 4 fourth iv quattro, 5 fifth, "
    "6 sixth vi, 7 seventh vii, 8 eighth viii, 9 ninth ix, 10 tenth, 11 xi, 12 xii, 13 xiii, "
    "14 xiv, 15 xv, 20 xx venti, 22 xxii, 23 xxiii, 24 xxiv, 25 xxv";

/// Names of countries that ICU lacks, each after its code.
constexpr std::string_view informalCountries =
    "us USA, us United States of America, gb England, gb Scotland, gb Wales, gb Northern Ireland, "
    "gb Great Britain, nl Holland, nl The Netherlands, cz Czech Republic, de BRD";

constexpr auto typeEndings = std::to_array<std::string_view>(
    {"strasse", "straat", "str",   "platz", "plein", "plass", "plads", "pl",  "gasse", "gass",
     "gatan",   "gaten",  "gata",  "gade",  "vagen", "veien", "vegen", "vej", "vei",   "steenweg",
     "stwg",    "weg",    "allee", "laan",  "ln",    "katu",  "kuja",  "tie", "gracht"});

/// In the order of WordClass.
constexpr auto wordClasses = std::to_array<std::string_view>({
    "de da do das dos del della delle dei degli dello di du des la le les el los las d l the of "
    "der "
    "den dem het van y il ir is it ix iz id ic tal tat tas tar tad tax taz ta hal haz had dom dona",
    "ul ulica ulice ulitsa ул улица вул вулиця οδοσ",
    "old new upper lower great little north south east west alt alte alter altes alten neu neue "
    "neuer neues ober obere oberer unter untere unterer gross grosse grosser klein kleine kleiner "
    "hintere hinterer vordere vorderer innere aussere mittlere nord sud ost bad am an auf im in "
    "zum "
    "zur hinter vor von bei oude nieuwe korte lange vieux vieille petit petite grand grande nova "
    "novo "
    "velha velho nuova nuovo vecchia nueva vieja cima baixo alto stara nowa gamla nya lilla stora "
    "vanha uusi iso pieni pohjoinen etelainen itainen lantinen st saint sankt san",
    "am an im in bei ob upon on under sur sous en aan nad pod sul",
    "st nd rd th er re e eme o",
    "no nr n num numero number nummer nro hausnummer hausnr hnr cislo д дом",
    "bis ter quater",
    "flat apt apartment apartamento app appt appartement unit suite ste room rm whg wohnung top "
    "tur "
    "stiege bus bte boite box lok lokal m as int interno scala esc escalier puerta pta porta loja "
    "sala block bloco blk bat batiment building bldg gebaude halle haus tor lgh кв",
    "floor fl flr level lvl og stock etage etg stockwerk andar piso planta piano krs kerros pietro "
    "verdieping tr sal emelet",
    "eg ug dg erdgeschoss hinterhaus vorderhaus hinterhof links rechts left right rear ground "
    "basement esq esquerdo dto dir direito frente izq izda izquierda dcha derecha bajo cedex ot "
    "first second third fourth",
    "gmbh mbh ag kg ohg gbr ug ltd limited llc llp plc inc corp company sarl sas srl lda bv nv "
    "oy oyj aps kft sro anstalt firma fa hotel restaurant restaurante ristorante cafe backerei "
    "bakery apotheke pharmacy pharmacie farmacia praxis herr frau familie mr mrs attn",
});

const std::unordered_map<std::string, Term>& termsByWord() {
    static const auto terms = [] {
        std::unordered_map<std::string, Term> all;
        const auto add = [&](std::string_view groups, TermKind kind) {
            for (const std::string& group : partsBetween(groups, ",")) {
                const std::vector<Word> words = wordsOf(group);
                for (const Word& word : words) {
                    all.try_emplace(word.text, Term{words.front().text, kind});
                }
            }
        };
        add(leadingTypes, TermKind::LeadingType);
        add(trailingTypes, TermKind::TrailingType);
        add(titles, TermKind::Title);
        add(otherShortForms, TermKind::Name);
        return all;
    }();
    return terms;
}

} // namespace

Term termOf(std::string_view word) {
    std::string text(word);
    const auto found = termsByWord().find(text);
    return found == termsByWord().end() ? Term{std::move(text), TermKind::Name} : found->second;
}

std::size_t typeEndingOf(std::string_view word) {
    for (const std::string_view ending : typeEndings) {
        if (word.ends_with(ending)) {
            return word.size() >= ending.size() + 2 ? ending.size() : 0;
        }
    }
    return 0;
}

bool isA(WordClass wordClass, std::string_view word) {
    static const auto classesByWord = [] {
        std::unordered_map<std::string, unsigned> all;
        for (std::size_t index = 0; index < wordClasses.size(); ++index) {
            for (const Word& member : wordsOf(wordClasses[index])) {
                all[member.text] |= 1U << index;
            }
        }
        return all;
    }();
    const auto found = classesByWord.find(std::string(word));
    return found != classesByWord.end() &&
           (found->second & (1U << static_cast<unsigned>(wordClass))) != 0;
}

std::string_view countryCodeOf(const std::string& key) {
    static const auto codes = [] {
        std::unordered_map<std::string, std::string> all;
        for (const std::string& entry : partsBetween(informalCountries, ",")) {
            const std::vector<Word> words = wordsOf(entry);
            all.try_emplace(spelledKey(Words(words).subspan(1)), words.front().text);
        }
        for (const Word& language :
             wordsOf("en de fr es pt it nl pl cs sk sl hr hu ro sv da nb fi et lv lt el mt tr")) {
            const icu::Locale locale(language.text.c_str());
            for (const char* const* code = icu::Locale::getISOCountries(); *code != nullptr;
                 ++code) {
                icu::UnicodeString shown;
                std::string name;
                icu::Locale("", *code).getDisplayCountry(locale, shown).toUTF8String(name);
                all.try_emplace(spelledKey(wordsOf(name)), wordsOf(*code).front().text);
            }
        }
        return all;
    }();
    const auto found = codes.find(key);
    return found == codes.end() ? std::string_view() : found->second;
}

} // namespace paretour::addresses
