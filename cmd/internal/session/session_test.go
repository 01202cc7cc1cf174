package session

import (
	"fmt"
	"strings"
	"testing"
)

func TestWhatIsPastedBecomesATable(t *testing.T) {
	for pasted, want := range map[string]string{
		"1,250\n1,300\n1,350\n":          "[[Year Benefits] [1 1,250] [2 1,300] [3 1,350]]",
		"Benefits\r\n5\r\n\r\n6":         "[[Year Benefits] [1 5] [2 6]]",
		"2026\t5\n2027\t6":               "[[Year Benefits] [2026 5] [2027 6]]",
		"Year,Benefits\n1,5.5\n2,6\n3,7": "[[Year Benefits] [1 5.5] [2 6] [3 7]]",
		"Year;Actives;Pensioners\n1;5;6": "[[Year Actives Pensioners] [1 5 6]]",
		"1\t5\t9":                        "[[Year Benefits A third column] [1 5 9]]",
	} {
		if got := fmt.Sprint(pastedRows(pasted)); got != want {
			t.Errorf("%q gives %s", pasted, got)
		}
	}
}

func TestTheFormTakesZerosAndNamesItsFields(t *testing.T) {
	fields := []string{"Fund", "2025-12-31", "EUR", "ones", "0", "100", "3", "", "0", "0", "0", "", ""}
	s, request := new(Session), &Request{Action: Fill, Fields: fields}
	if reply := s.Do(request); reply.State != Valued || reply.HasBenefits ||
		s.outcome.Result.Position.DiscountRate != 0.03 {
		t.Fatalf("%+v", reply)
	}
	fields[4], request.Flows = "much", "5\nsix"
	if reply := s.Do(request); reply.State != Failed || len(reply.Notices) == 0 || reply.Notices[0].Field != 4 {
		t.Errorf("%+v", reply)
	}
	if reply := s.Do(&Request{Action: Download}); reply.Data != nil {
		t.Error("the earlier workbook can still be downloaded")
	}
}

func TestAFallIsAFallEvenBelowZero(t *testing.T) {
	s := new(Session)
	s.Do(&Request{Action: Fill, Fields: []string{"Fund", "2025-12-31", "EUR", "ones", "80", "100", "3", "15", "20",
		"-10", "0", "", ""}})
	got := s.Do(&Request{Action: WhatIf, Moves: Moves{NetAssets: -0.5, Interest: 0.25}}).HTML
	if !strings.Contains(got, "from EUR -10.0 to EUR -15.0") || !strings.Contains(got, "to EUR 5.00") {
		t.Error(got)
	}
}
