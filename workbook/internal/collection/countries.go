package collection

import "strings"

// countryNames has a line for each country of the EEA and its neighbours: its ISO
// code, then the other codes and names that people type.
const countryNames = `AT,AUT,Austria,Österreich,Oesterreich
BE,BEL,Belgium,België,Belgique,Belgien
BG,BGR,Bulgaria,България
CH,CHE,Switzerland,Schweiz,Suisse,Svizzera
CY,CYP,Cyprus,Κύπρος
CZ,CZE,Czechia,Czech Republic,Česko,Česká republika
DE,DEU,Germany,Deutschland,Allemagne,Duitsland
DK,DNK,Denmark,Danmark
EE,EST,Estonia,Eesti
ES,ESP,Spain,España,Espana
FI,FIN,Finland,Suomi
FR,FRA,France
GB,GBR,UK,U.K.,United Kingdom,Great Britain
GR,GRC,EL,Greece,Ελλάδα
HR,HRV,Croatia,Hrvatska
HU,HUN,Hungary,Magyarország
IE,IRL,Ireland,Republic of Ireland,Éire,Eire
IS,ISL,Iceland,Ísland
IT,ITA,Italy,Italia
LI,LIE,Liechtenstein
LT,LTU,Lithuania,Lietuva
LU,LUX,Luxembourg,Luxemburg
LV,LVA,Latvia,Latvija
MT,MLT,Malta
NL,NLD,Netherlands,The Netherlands,Netherlands (the),Nederland,Holland,Niederlande,Pays-Bas
NO,NOR,Norway,Norge
PL,POL,Poland,Polska
PT,PRT,Portugal
RO,ROU,Romania,România
SE,SWE,Sweden,Sverige
SI,SVN,Slovenia,Slovenija
SK,SVK,Slovakia,Slovak Republic,Slovensko`

var countryCodes = func() map[folded]string {
	codes := map[folded]string{}
	for line := range strings.SplitSeq(countryNames, "\n") {
		for name := range strings.SplitSeq(line, ",") {
			codes[fold(name)] = line[:2]
		}
	}
	return codes
}()
