package errmodel

import (
	"math"

	"nsgo/pluginapi/libm"
	"nsgo/sdk"
)

// FEC is forward error correction in a protocol stack. It adds parity to
// packets going down, and repairs or discards those coming up.
type FEC struct {
	sdk.Object
	Up, Down sdk.Ref
	Strength int
}

// repairs counts the packets that all FEC models have repaired.
type repairs int

// FECClass is FECModel.
func FECClass() *sdk.Class {
	return &sdk.Class{
		Name: "FECModel", Help: "forward error correction of the errors that the unit bit counts",
		New: func() sdk.Instance { return &FEC{Strength: 1} },
		Commands: []sdk.Command{
			{Name: "FECstrength", Help: "the most bit errors that it corrects", Run: func(f *FEC) int { return f.Strength }},
			{Name: "FECstrength", Args: "bits", Help: "correct up to so many bit errors", Run: func(f *FEC, bits int) { f.Strength = bits }},
			{Name: "up-target", Help: "the layer above", Run: func(f *FEC) sdk.Ref { return f.Up }},
			{Name: "up-target", Args: "object", Help: "pass repaired packets to object", Run: func(f *FEC, to sdk.Ref) { f.Up = to }},
			{Name: "down-target", Help: "the layer below", Run: func(f *FEC) sdk.Ref { return f.Down }},
			{Name: "down-target", Args: "object", Help: "pass protected packets to object", Run: func(f *FEC, to sdk.Ref) { f.Down = to }},
		},
	}
}

// ReceiveFrom protects or repairs p.
func (f *FEC) ReceiveFrom(p *sdk.Packet, upstream sdk.Ref) {
	counts := BitsHeader.Of(p)
	if p.Direction == sdk.Down {
		counts.ParityBytes = int32(f.parityBytes(p.Size))
		p.Size += int(counts.ParityBytes)
		f.Down.SendFrom(p, upstream)
		return
	}
	if int(counts.Errors) > f.Strength {
		f.Free(p)
		return
	}
	if counts.Errors > 0 {
		counts.Errors, p.Errors = 0, 0
		repaired := sdk.Singleton[repairs](f)
		f.Stdout().Printf("FEC: %d fixed\n", int(*repaired))
		*repaired++
	}
	p.Size -= int(counts.ParityBytes)
	f.Up.SendFrom(p, upstream)
}

// parityBytes allows, for each error corrected, enough bits to say where it is.
func (f *FEC) parityBytes(size int) int {
	perError := int(libm.Log(float64(max(1, size*bitsPerByte))) / math.Ln2)
	return (perError*f.Strength + bitsPerByte - 1) / bitsPerByte
}
