package graft

import (
	"maps"
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/workbook/internal/fault"
	"sponsorbook/workbook/internal/ooxml/xlsx"
	"sponsorbook/workbook/internal/ooxml/xmlscan"
)

// partSet is a set of parts.
type partSet map[xlsx.PartKey]bool

// ownsName reports whether a defined name is one that a run replaces.
func (h *Host) ownsName(e *xmlscan.Element) bool {
	name := e.Get("name")
	if e.Get("localSheetId") == "" {
		return slices.Contains(h.names, strings.ToLower(name))
	}
	k := e.Int("localSheetId")
	return k >= 0 && k < len(h.ours) && h.ours[k] != "" && strings.HasPrefix(name, "_xlnm.")
}

// ownedParts are our sheets and what hangs from them alone, such as their charts.
func (h *Host) ownedParts() (partSet, error) {
	ours := partSet{}
	for k, s := range h.Sheets {
		if h.ours[k] != "" {
			if err := h.reach(s.Part, ours, nil); err != nil {
				return nil, err
			}
		}
	}
	if len(ours) == 0 {
		return ours, nil
	}
	// A copy of our sheet may share its drawing.
	theirs, fence := partSet{}, partSet{}
	for k, s := range h.Sheets {
		fence[xlsx.Key(s.Part)] = h.ours[k] != ""
	}
	err := h.reach("", theirs, fence)
	maps.DeleteFunc(ours, func(key xlsx.PartKey, _ bool) bool { return theirs[key] })
	return ours, err
}

// reach adds a part and all that it leads to, without entering the fenced parts.
func (h *Host) reach(part string, seen, fence partSet) error {
	if key := xlsx.Key(part); seen[key] || fence[key] {
		return nil
	}
	seen[xlsx.Key(part)], seen[xlsx.Key(xlsx.RelationshipsPart(part))] = true, true
	links, err := h.Links(part)
	if err != nil {
		return err
	}
	for _, link := range links {
		if link.Part != "" {
			if err := h.reach(h.Resolve(link.Part), seen, fence); err != nil {
				return err
			}
		}
	}
	return nil
}

// checkNothingAdded refuses to replace a sheet that the user has hung their own
// objects on.
func (h *Host) checkNothingAdded(s xlsx.Sheet, part string) error {
	added := fault.New(addedToOurSheet, say.Text("name", s.Name))
	links, err := h.Links(part)
	if err != nil {
		return err
	}
	for _, link := range links {
		switch {
		case link.Kind == "drawing" && part == s.Part:
			if err := h.checkNothingAdded(s, h.Resolve(link.Part)); err != nil {
				return err
			}
		case !slices.Contains([]string{"chart", "hyperlink", "printerSettings", "customProperty"}, link.Kind):
			return added
		}
	}
	if part == s.Part || !h.Has(part) {
		return nil
	}
	drawing, err := h.Parse(part)
	if err != nil {
		return err
	}
	for _, anchor := range drawing.Root.Children {
		if anchor.Child("sp") != nil || anchor.Child("cxnSp") != nil || anchor.Child("grpSp") != nil {
			return added
		}
	}
	return nil
}
