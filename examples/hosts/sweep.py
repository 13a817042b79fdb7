"""The lightest tapered tube that carries 400 kN with a factor of 3, out of 2,500 in one call."""

import numpy as np
import pcrit

base, top = np.meshgrid(np.linspace(0.2, 0.6, 50), np.linspace(0.1, 0.4, 50))
mast = pcrit.Member(
    length=12,
    material="S355",
    section=pcrit.Section(shape="CHS", d=base, t=0.008),
    section_end=pcrit.Section(shape="CHS", d=top, t=0.008),
    supports="fixed-free",
)
buckling = pcrit.effective_length(mast, pcrit.Load(N=400e3))

best = np.where(buckling.alpha_cr[..., 0] >= 3, base + top, np.inf).argmin()
print(f"{base.flat[best]:.3f} m to {top.flat[best]:.3f} m: N_cr = {buckling.N_cr.flat[best] / 1e3:.0f} kN")
