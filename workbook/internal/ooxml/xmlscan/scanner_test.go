package xmlscan

import (
	"fmt"
	"strings"
	"testing"
	"testing/iotest"
)

func tokens(s *Scanner) (all string, err error) {
	for s.Next() {
		switch s.Kind {
		case Open:
			all += fmt.Sprintf("(%s %s|", s.Name(), s.Attributes().Get("b"))
		case Text:
			all += string(s.AppendText(nil))
		case Close:
			all += ")"
		}
	}
	return all, s.Err()
}

const tricky = "\ufeff<?xml version='1.0'?><!-- <a> --><x:a xmlns:b='n' y:b = " +
	"\"1>&quot;\">&#x41;&lt;\r\n<![CDATA[<&>]]><c b='2' /></x:a >\n"

func TestTokens(t *testing.T) {
	if got, err := tokens(FromBytes([]byte(tricky))); got != "(a 1>\"|A<\n<&>(c 2|))" || err != nil ||
		Check([]byte(tricky)) != nil {
		t.Errorf("%q, %v", got, err)
	}
}

func TestCheckRejects(t *testing.T) {
	for document := range strings.SplitSeq("|<a>|<a></b>|<a/><a/>|<a b=1/>|<a b='1'c='2'/>|<a b='<'/>|<a>&</a>|<a "+
		"b='&x;'/>|<a>\x01</a>|<a>\xff</a>|<!DOCTYPE a><a/>|<a/>x|<>|<a><v>1</f></a>|<a><v>1</v|<a><v>&</v></a>|<a/>"+
		"<v></v>|<a></a><v></v>", "|") {
		if Check([]byte(document)) == nil {
			t.Errorf("%q passes", document)
		}
	}
}

// A token may straddle the end of the buffer at any byte.
func FuzzStreamAndMemoryAgree(f *testing.F) {
	for pad := range uint16(len(tricky)) {
		f.Add(tricky, 8192-pad)
	}
	f.Fuzz(func(t *testing.T, document string, pad uint16) {
		document = strings.Repeat("<?x?>", int(pad)/5) + strings.Repeat(" ", int(pad)%5) + document
		want, wantErr := tokens(FromBytes([]byte(document)))
		if wantErr != nil && Check([]byte(document)) == nil {
			t.Fatal("Check passes what the scanner refuses")
		}
		got, err := tokens(FromReader(iotest.HalfReader(strings.NewReader(document))))
		if got != want || (err == nil) != (wantErr == nil) {
			t.Fatalf("%q (%v) from a stream, %q (%v) from memory", got, err, want, wantErr)
		}
	})
}

// The short cut over plain cells must pass nothing that the scanner would refuse.
func FuzzCheckAndScannerAgreeOnCells(f *testing.F) {
	const cells = `<c r="A1" s="2"/><c r="B1" s="3" t="str"><f>A1</f><v>x</v></c><c r="C1" s="4"><is><t>y</t></is></c>`
	for k := range len(cells) {
		f.Add(cells[:k] + cells[k+1:])
		f.Add(cells[:k] + "<" + cells[k:])
		f.Add(cells[:k] + "q" + cells[k+1:])
	}
	f.Fuzz(func(t *testing.T, row string) {
		document := []byte("<row>" + row + "</row>")
		if _, err := tokens(FromBytes(document)); err != nil && Check(document) == nil {
			t.Errorf("%s passes", document)
		}
	})
}
