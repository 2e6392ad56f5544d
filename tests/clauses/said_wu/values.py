from tests.clauses.sourced import hand

SHEET = "f_c=32 MPa; n_p=2; E_f=250 GPa; t_f=0.2 mm"

VALUES = [
    hand("said-wu.debonding-strain", f"{SHEET}; eps_fk=0.015", 0.00818, "0.46 / 10^1.75"),
    hand("said-wu.debonding-strain", f"{SHEET}; eps_fk=0.007", 0.007, "rupture comes first"),
    hand("said-wu.first-failure", "M_s=100 kNm; M_f=30 kNm", "130 kNm", "the sum"),
    hand("said-wu.capacity", "M_1=95 kNm; M_0=100 kNm", "100 kNm", "the plain beam's"),
]
