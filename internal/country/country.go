// Package country recognises a country however it is spelt, and knows how its people write figures and dates.
package country

import (
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// names has a line for each country of the EEA and its neighbours: its ISO code, then the other codes and names
// that people type.
const names = `AT,AUT,Austria,Österreich,Oesterreich,Oostenrijk,Autriche
BE,BEL,Belgium,België,Belgique,Belgien
BG,BGR,Bulgaria,България,Bulgarien,Bulgarije,Bulgarie
CH,CHE,Switzerland,Schweiz,Suisse,Svizzera,Zwitserland
CY,CYP,Cyprus,Κύπρος,Zypern,Chypre
CZ,CZE,Czechia,Czech Republic,Česko,Česká republika,Tschechien,Tsjechië,Tchéquie
DE,DEU,GER,D,BRD,Germany,Federal Republic of Germany,Deutschland,Bundesrepublik Deutschland,Allemagne,Duitsland
DE,Germania,Alemania
DK,DNK,Denmark,Danmark,Dänemark,Denemarken,Danemark
EE,EST,Estonia,Eesti,Estland,Estonie
ES,ESP,Spain,España,Spanien,Spanje,Espagne
FI,FIN,Finland,Suomi,Finnland,Finlande
FR,FRA,France,Frankreich,Frankrijk
GB,GBR,UK,United Kingdom,Great Britain,Britain,United Kingdom of Great Britain and Northern Ireland
GB,England,Scotland,Wales,Cymru,Northern Ireland,N. Ireland,England and Wales,England & Wales
GB,GB-ENG,GB-SCT,GB-WLS,GB-NIR,Vereinigtes Königreich,Vereinigtes Koenigreich,Großbritannien,Grossbritannien
GB,Schottland,Nordirland,Verenigd Koninkrijk,VK,Groot-Brittannië,Engeland,Schotland,Noord-Ierland
GB,Royaume-Uni,Grande-Bretagne,Angleterre,Écosse,Pays de Galles,Irlande du Nord,Regno Unito,Reino Unido
GR,GRC,EL,Greece,Ελλάδα,Griechenland,Griekenland,Grèce
HR,HRV,Croatia,Hrvatska,Kroatien,Kroatië,Croatie
HU,HUN,Hungary,Magyarország,Ungarn,Hongarije,Hongrie
IE,IRL,ROI,Ireland,Republic of Ireland,Rep. of Ireland,Irish Republic,Éire,Irland,Ierland,Irlande,Irlanda
IS,ISL,Iceland,Ísland,IJsland,Islande
IT,ITA,Italy,Italia,Italien,Italie
LI,LIE,Liechtenstein
LT,LTU,Lithuania,Lietuva,Litauen,Litouwen,Lituanie
LU,LUX,Luxembourg,Luxemburg
LV,LVA,Latvia,Latvija,Lettland,Letland,Lettonie
MT,MLT,Malta,Malte
NL,NLD,Netherlands,Kingdom of the Netherlands,Nederland,Holland,Hollande,Niederlande,Pays-Bas,Paesi Bassi,Países Bajos
NO,NOR,Norway,Norge,Norwegen,Noorwegen,Norvège
PL,POL,Poland,Polska,Polen,Pologne
PT,PRT,Portugal
RO,ROU,Romania,Rumänien,Roemenië,Roumanie
SE,SWE,Sweden,Sverige,Schweden,Zweden,Suède
SI,SVN,Slovenia,Slovenija,Slowenien,Slovenië
SK,SVK,Slovakia,Slovak Republic,Slovensko,Slowakei,Slowakije,Slovaquie
US,USA,United States,United States of America`

// key is a name without its case, accents, spacing, punctuation and article.
type key string

func keyOf(name string) key {
	words := strings.FieldsFunc(strings.ToUpper(name), func(r rune) bool { return r == ' ' || r == '(' || r == ')' })
	var letters []rune
	for _, word := range words {
		if word == "THE" || word == "DIE" || word == "LES" {
			continue
		}
		for _, r := range norm.NFD.String(word) {
			if unicode.IsLetter(r) {
				letters = append(letters, r)
			}
		}
	}
	return key(letters)
}

var codes = sync.OnceValue(func() map[key]string {
	all := map[key]string{}
	for line := range strings.SplitSeq(names, "\n") {
		for name := range strings.SplitSeq(line, ",") {
			all[keyOf(name)] = line[:2]
		}
	}
	return all
})

// Code is the ISO code of the country that a text names, or empty. A text with several names, such as
// "Germany (DE)", must mean one country by all of them.
func Code(text string) string {
	const longest = 100
	if text == "" || len(text) > longest {
		return ""
	}
	if code := codes()[key(text)]; code != "" { // as most are typed
		return code
	}
	if code := codes()[keyOf(text)]; code != "" {
		return code
	}
	agreed := ""
	isSeparator := func(r rune) bool { return strings.ContainsRune("()/,;:–", r) }
	for _, part := range strings.FieldsFunc(strings.ReplaceAll(text, " - ", ","), isSeparator) {
		code := codes()[keyOf(part)]
		switch {
		case keyOf(part) == "":
		case code == "" || (agreed != "" && code != agreed):
			return ""
		default:
			agreed = code
		}
	}
	return agreed
}

// Marks are the decimal mark and the one between thousands in a country. They are empty where usage is mixed.
func Marks(code string) (decimal, group string) {
	switch code {
	case "", "CY":
		return "", ""
	case "GB", "IE", "MT", "US":
		return ".", ","
	case "CH", "LI":
		return ".", "'"
	case "BG", "CZ", "EE", "FI", "FR", "HU", "LT", "LV", "NO", "PL", "SE", "SK":
		return ",", " "
	}
	return ",", "."
}

// MonthFirst reports whether the country's people write 1 July as 7/1.
func MonthFirst(code string) bool { return code == "US" }
