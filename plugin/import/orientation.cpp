#include <algorithm>
#include <cmath>

#include "import/description.h"
#include "model/text.h"

namespace pcrit::imports {

Axis normal_axis(const PhysicalMember& member, const Model& model) {
  const Element& element = member.elements[0];
  const Directions kept = frames::directions_in(model.plane);
  const double along_z = std::abs(element.z_axis.at(!kept[0] ? 0 : !kept[1] ? 1 : 2));
  if (!element.axial_only && along_z > 1e-6 && along_z < 1 - 1e-12) {
    refuse(concat(member.id, ": neither of its local axes is normal to the plane ", model.plane_name()));
  }
  return along_z > 0.5 || element.axial_only ? Axis::z : Axis::y;
}

Vector3 top_of(const Element& element, const Description& description, const Model& model) {
  const Vector3 top =
      description.major == Axis::y ? element.z_axis : unit(cross(model.chord_of(element), element.z_axis));
  return description.is_rolled ? Vector3{} - top : top;
}

void turn_towards(const Item& stated, const PhysicalMember& member, const Model& model, Description& description) {
  const Element& element = member.elements[0];
  const Vector3 up = stated.numbers<3>();
  if (element.axial_only) {
    refuse(member.id + ": `z_axis` has no effect on a truss; remove it");
  }
  if (!stated.is_list() || stated.parts().size() != 3 || !std::isnormal(norm(up))) {
    refuse(member.id + ": `z_axis` must be a direction in the host's global axes, such as [0, 1, 0]");
  }
  const Vector3 y_axis = unit(cross(element.z_axis, model.chord_of(element)));
  const PerAxis<double> along{inner(unit(up), y_axis), inner(unit(up), element.z_axis)};
  const Axis web = std::abs(along.z) > std::abs(along.y) ? Axis::z : Axis::y;
  if (std::abs(along[web]) < std::max(0.1, 1.5 * std::abs(along[other(web)]))) {
    refuse(member.id + ": `z_axis` must point across it, along the host's local y or z; they are " + json_of(y_axis) +
           " and " + json_of(element.z_axis));
  }
  if (description.statement["major_axis"] && description.major == web) {
    refuse(member.id + ": `z_axis` lies along its `major_axis`, but must point to the section's top; keep one");
  }
  description.major = other(web);
  description.is_rolled = (along[web] > 0) == (web == Axis::y);
}

void guess_top(const PhysicalMember& member, const Model& model, bool has_legs, Description& description) {
  const Element& element = member.elements[0];
  if (!model.is_plane() && !has_legs && !element.axial_only) {
    // Members in line are tried the other way up together, so they must all get one guess. It is up for Y and for Z.
    description.is_rolled = inner(top_of(element, description, model), {0.17, 0.59, 0.79}) < 0;
  } else if (model.is_plane() && !element.axial_only) {
    const Frame alone{.plane = model.plane,
                      .nodes = {model.nodes[element.from], model.nodes[element.to]},
                      .bars = {{.from = 0, .to = 1}}};
    description.is_rolled = inner(frames::axes_of(alone)[0].z, top_of(element, description, model)) < 0;
  }
}

}  // namespace pcrit::imports
