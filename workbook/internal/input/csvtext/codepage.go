package csvtext

import (
	"bytes"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	unicode16 "golang.org/x/text/encoding/unicode"
)

// CodePage is an old encoding of one byte for each letter.
type CodePage struct {
	Name string
	*charmap.Charmap
}

// CodePages has the likeliest first.
var CodePages = []CodePage{
	{"Windows-1252", charmap.Windows1252}, {"Windows-1250", charmap.Windows1250}, {"Mac Roman", charmap.Macintosh},
	{"DOS 850", charmap.CodePage850}, {"Windows-1257", charmap.Windows1257}, {"ISO 8859-2", charmap.ISO8859_2},
	{"Windows-1253", charmap.Windows1253}, {"Windows-1251", charmap.Windows1251},
}

// alphabets are the letters beyond ASCII of Europe's languages. A name that is decoded rightly keeps to one.
var alphabets = []string{
	"äöüßé", "àâæçéèêëîïôœùûüÿ", "áéíóúñüç", "àáâãçéêíóôõú", "àèéìòù", "åäöé", "æøåé", "áðéíóúýþæö",
	"áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "ăâîșțşţ", "čćđšž", "ąčęėįšųūž",
	"āčēģīķļņšūž", "äöõüšž",
	"αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋΐΰ", "абвгдежзийклмнопрстуфхцчшщъыьэюяё",
}

// Guess is the code page that was taken for a text that does not name its own.
type Guess struct {
	CodePage
	// Rival is true if another code page reads as well and gives other letters.
	Rival bool
}

// FromUTF16 leaves any other text as it is.
func FromUTF16(data []byte) []byte {
	start := data[:min(len(data), 256)]
	// In UTF-16, every other byte of a heading is zero.
	if bytes.Count(start, []byte{0}) <= len(start)/16 {
		return data
	}
	order := unicode16.LittleEndian
	if bytes.IndexByte(start, 0)%2 == 0 {
		order = unicode16.BigEndian
	}
	data, _ = unicode16.UTF16(order, unicode16.UseBOM).NewDecoder().Bytes(data) // what cannot be decoded is replaced
	return data
}

// Decode takes UTF-16 or UTF-8, with or without a byte-order mark, and else guesses a code page.
func Decode(data []byte) (text []byte, guessed *Guess) {
	text = FromUTF16(data)
	switch {
	case utf8.Valid(text):
	case mostlyUTF8(text):
		text, guessed = withStraysDecoded(text), &Guess{CodePages[0], true}
	default:
		guessed = guessCodePage(text)
		text, _ = guessed.NewDecoder().Bytes(text) // every byte has a letter
	}
	if lineEndOf(text) == '\r' {
		text = bytes.ReplaceAll(text, []byte("\r"), []byte("\n"))
	}
	return bytes.TrimPrefix(text, []byte("\ufeff")), guessed
}

// mostlyUTF8 holds for a UTF-8 text with a few stray bytes, as after a paste.
func mostlyUTF8(text []byte) bool {
	lead := 0
	for len(text) > 0 {
		letter, size := utf8.DecodeRune(text)
		if size > 1 {
			lead++
		} else if letter == utf8.RuneError {
			lead--
		}
		text = text[size:]
	}
	return lead > 0
}

func withStraysDecoded(text []byte) []byte {
	out := make([]byte, 0, len(text)+len(text)/16)
	for len(text) > 0 {
		letter, size := utf8.DecodeRune(text)
		if letter == utf8.RuneError && size == 1 {
			letter = CodePages[0].DecodeByte(text[0])
		}
		out, text = utf8.AppendRune(out, letter), text[size:]
	}
	return out
}

// guessCodePage takes the one under which most fields read as words of one language.
func guessCodePage(text []byte) *Guess {
	const enough = 2000
	var fields [][]byte
	for field := range bytes.FieldsFuncSeq(text, func(r rune) bool {
		return strings.ContainsRune(Separators+"\r\n",
			r)
	}) {
		if len(fields) == enough {
			break
		}
		if !utf8.Valid(field) {
			fields = append(fields, field[:min(len(field), 200)])
		}
	}
	var best Guess
	var bestReading []string
	most := -1
	for _, page := range CodePages {
		sound, reading := 0, make([]string, len(fields))
		for k, field := range fields {
			reading[k], _ = page.NewDecoder().String(string(field))
			if readsAsWords(reading[k]) {
				sound++
			}
		}
		if sound > most {
			best, bestReading, most = Guess{page, sound < len(fields)}, reading, sound
		} else if sound == most && !slices.Equal(reading, bestReading) {
			best.Rival = true
		}
	}
	return &best
}

// readsAsWords holds if a field keeps to one alphabet, with no capital or sign in the middle of a word.
func readsAsWords(field string) bool {
	var beyond []rune
	letters := []rune(" " + field + " ")
	for k := 1; k < len(letters)-1; k++ {
		before, r, after := letters[k-1], letters[k], letters[k+1]
		switch {
		case r < utf8.RuneSelf:
		case !unicode.IsLetter(r):
			inWord := unicode.IsLetter(before) && unicode.IsLetter(after)
			if r != '’' && r != '\u00a0' && (inWord || !strings.ContainsRune("€£–—‘“”„«»°§®", r)) {
				return false
			}
		case r == 'ς' && unicode.IsLetter(after), unicode.IsUpper(r) && unicode.IsLower(before),
			!unicode.Is(unicode.Latin, r) && (isLatin(before) ||
				isLatin(after)):
			return false
		default:
			beyond = append(beyond, unicode.ToLower(r))
		}
	}
	return slices.ContainsFunc(alphabets, func(alphabet string) bool {
		return !slices.ContainsFunc(beyond, func(r rune) bool { return !strings.ContainsRune(alphabet, r) })
	})
}

func isLatin(r rune) bool { return unicode.Is(unicode.Latin, r) }
