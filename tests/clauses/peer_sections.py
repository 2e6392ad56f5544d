"""The reference's sections in structuralcodes, with their origin at the gross centroid."""

from math import pi

import numpy as np
from scipy.optimize import brentq
from shapely import Polygon
from shapely.affinity import translate
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.concrete import ConcreteEC2_2004
from structuralcodes.materials.constitutive_laws import UserDefined
from structuralcodes.materials.reinforcement import ReinforcementEC2_2004
from structuralcodes.sections import BeamSection


def block(stress, depth_factor, crushing):
    """Concrete with a rectangular stress block, as a law of strain."""
    edge = -crushing * (1 - depth_factor)
    strains, stresses = [-crushing, edge - 1e-9, edge + 1e-9, 0, 100], [-stress, -stress, 0, 0, 0]
    return GenericMaterial(2400, UserDefined(np.array(strains), np.array(stresses), eps_u=(-crushing, 100), flag=1))


def calculator(section, concrete=None, places=lambda _: (0,)):
    """The section the right way up. `places` gives, for a layer's number, where its bars lie across the web."""
    concrete = concrete or ConcreteEC2_2004(section.fc, alpha_cc=1.0, gamma_c=1.5)
    # A strain limit out of reach gives the horizontal branch, which has none.
    steel = ReinforcementEC2_2004(
        section.fy, 200_000, section.fy, 10.0, gamma_s=1.15, constitutive_law="elasticperfectlyplastic"
    )
    width, thickness = section.flange or (section.b, section.h / 2)
    right = [(section.b / 2, -section.h), (section.b / 2, -thickness), (width / 2, -thickness), (width / 2, 0)]
    outline = Polygon(right + [(-y, z) for y, z in reversed(right)]).simplify(0)
    rise = -outline.centroid.y
    geometry = SurfaceGeometry(translate(outline, 0, rise), concrete)
    for number, (area, depth) in enumerate(section.bars):
        level, across = rise + (depth - section.h if section.hogging else -depth), places(number)
        for place in across:
            geometry = add_reinforcement(geometry, (place, level), (4 * area / len(across) / pi) ** 0.5, steel)
    return BeamSection(geometry).section_calculator


def resistance(section, axial=0.0):
    """In kN m, in the section's own sense, under a compression in N. The peer turns its neutral axis for hogging."""
    strength = calculator(section).calculate_bending_strength(theta=pi * section.hogging, n=-axial)
    return strength.m_y / 1e6 * (1 if section.hogging else -1)


def minor_resistance(peer, sagging, axial):
    """In kN m, where the peer's surface has this sagging moment in N mm."""

    def strength(angle):
        return peer.calculate_bending_strength(theta=angle, n=-axial)

    return abs(strength(brentq(lambda angle: strength(angle).m_y + sagging, 0, pi, xtol=5e-4)).m_z) / 1e6
