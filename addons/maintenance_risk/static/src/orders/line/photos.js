import { Component, useRef } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";

const LONGEST_SIDE = 1600;
const QUALITY = 0.8;

/** A camera's picture as a JPEG of a few hundred kilobytes. */
async function shrink(file) {
    const image = await globalThis.createImageBitmap(file);
    const scale = Math.min(1, LONGEST_SIDE / Math.max(image.width, image.height));
    const canvas = globalThis.document.createElement("canvas");
    canvas.width = Math.ceil(image.width * scale);
    canvas.height = Math.ceil(image.height * scale);
    const drawing = canvas.getContext("2d");
    drawing.fillStyle = "white";
    drawing.fillRect(0, 0, canvas.width, canvas.height);
    drawing.drawImage(image, 0, 0, canvas.width, canvas.height);
    return new Promise((resolve) => canvas.toBlob(resolve, "image/jpeg", QUALITY));
}

export function toBase64(blob) {
    return new Promise((resolve, reject) => {
        const reader = new FileReader();
        reader.onload = () => resolve(reader.result.split(",")[1]);
        reader.onerror = () => reject(reader.error);
        reader.readAsDataURL(blob);
    });
}

export class Thumbnails extends Component {
    static template = "maintenance_risk.Thumbnails";
    static props = { photos: Array, label: String };
}

/** Takes photos from the camera or the gallery, as many as there is `room` for. */
export class PhotoButton extends Component {
    static template = "maintenance_risk.PhotoButton";
    static props = { room: Number, add: Function, complain: Function };

    setup() {
        this.input = useRef("input");
    }

    async onChosen() {
        const files = [...this.input.el.files];
        const { room, add, complain } = this.props;
        this.input.el.value = "";
        complain(
            files.length > room
                ? _t("No room for more photos here. Those taken before are kept.")
                : ""
        );
        for (const file of files.slice(0, room)) {
            const photo = await shrink(file).catch(() => null);
            if (photo) {
                await add(photo);
            } else {
                complain(_t("“%s” is not a picture that this browser can read.", file.name));
            }
        }
    }
}
