// But for the coin, the shapes are Material Design Icons, by Pictogrammers, under the Apache License 2.0.
import {
  mdiAccount,
  mdiAccountGroup,
  mdiAlert,
  mdiArrowDownBold,
  mdiArrowLeftBold,
  mdiArrowRightBold,
  mdiArrowUpBold,
  mdiAxeBattle,
  mdiBagPersonal,
  mdiBell,
  mdiBomb,
  mdiBookOpenVariant,
  mdiFlaskRoundBottom,
  mdiBowArrow,
  mdiCart,
  mdiChat,
  mdiCheckBold,
  mdiClock,
  mdiCloseThick,
  mdiCog,
  mdiCompass,
  mdiContentSave,
  mdiController,
  mdiCrown,
  mdiDelete,
  mdiDiamondStone,
  mdiDice5,
  mdiEarth,
  mdiEmail,
  mdiExitRun,
  mdiEye,
  mdiFire,
  mdiFlagVariant,
  mdiFoodDrumstick,
  mdiFullscreen,
  mdiGift,
  mdiHammer,
  mdiHeart,
  mdiHelpCircle,
  mdiHome,
  mdiInformation,
  mdiKeyVariant,
  mdiKeyboard,
  mdiLeaf,
  mdiLightningBolt,
  mdiLock,
  mdiLockOpenVariant,
  mdiMagicStaff,
  mdiMagnify,
  mdiMap,
  mdiMapMarker,
  mdiMedal,
  mdiMenu,
  mdiMinusThick,
  mdiMusic,
  mdiPause,
  mdiPencil,
  mdiPlay,
  mdiPlusThick,
  mdiRestart,
  mdiScriptText,
  mdiShield,
  mdiSkipNext,
  mdiSkull,
  mdiSnowflake,
  mdiStar,
  mdiStop,
  mdiSword,
  mdiSwordCross,
  mdiTarget,
  mdiTimerSand,
  mdiTreasureChest,
  mdiTrophy,
  mdiVolumeHigh,
  mdiVolumeOff,
  mdiWater,
} from '@mdi/js';
import { type Icon, pathIcon } from './icon.js';

export { type Icon, pathIcon };

export const play: Icon = /*#__PURE__*/ pathIcon(mdiPlay);
export const pause: Icon = /*#__PURE__*/ pathIcon(mdiPause);
export const stop: Icon = /*#__PURE__*/ pathIcon(mdiStop);
export const skip: Icon = /*#__PURE__*/ pathIcon(mdiSkipNext);
export const restart: Icon = /*#__PURE__*/ pathIcon(mdiRestart);
export const settings: Icon = /*#__PURE__*/ pathIcon(mdiCog);
export const menu: Icon = /*#__PURE__*/ pathIcon(mdiMenu);
export const home: Icon = /*#__PURE__*/ pathIcon(mdiHome);
export const back: Icon = /*#__PURE__*/ pathIcon(mdiArrowLeftBold);
export const forward: Icon = /*#__PURE__*/ pathIcon(mdiArrowRightBold);
export const up: Icon = /*#__PURE__*/ pathIcon(mdiArrowUpBold);
export const down: Icon = /*#__PURE__*/ pathIcon(mdiArrowDownBold);
export const close: Icon = /*#__PURE__*/ pathIcon(mdiCloseThick);
export const check: Icon = /*#__PURE__*/ pathIcon(mdiCheckBold);
export const plus: Icon = /*#__PURE__*/ pathIcon(mdiPlusThick);
export const minus: Icon = /*#__PURE__*/ pathIcon(mdiMinusThick);
export const info: Icon = /*#__PURE__*/ pathIcon(mdiInformation);
export const help: Icon = /*#__PURE__*/ pathIcon(mdiHelpCircle);
export const warning: Icon = /*#__PURE__*/ pathIcon(mdiAlert);
export const search: Icon = /*#__PURE__*/ pathIcon(mdiMagnify);
export const edit: Icon = /*#__PURE__*/ pathIcon(mdiPencil);
export const trash: Icon = /*#__PURE__*/ pathIcon(mdiDelete);
export const save: Icon = /*#__PURE__*/ pathIcon(mdiContentSave);
export const exit: Icon = /*#__PURE__*/ pathIcon(mdiExitRun);
export const fullscreen: Icon = /*#__PURE__*/ pathIcon(mdiFullscreen);
export const sound: Icon = /*#__PURE__*/ pathIcon(mdiVolumeHigh);
export const mute: Icon = /*#__PURE__*/ pathIcon(mdiVolumeOff);
export const music: Icon = /*#__PURE__*/ pathIcon(mdiMusic);
export const chat: Icon = /*#__PURE__*/ pathIcon(mdiChat);
export const mail: Icon = /*#__PURE__*/ pathIcon(mdiEmail);
export const bell: Icon = /*#__PURE__*/ pathIcon(mdiBell);
export const person: Icon = /*#__PURE__*/ pathIcon(mdiAccount);
export const people: Icon = /*#__PURE__*/ pathIcon(mdiAccountGroup);
export const gamepad: Icon = /*#__PURE__*/ pathIcon(mdiController);
export const keyboard: Icon = /*#__PURE__*/ pathIcon(mdiKeyboard);
export const globe: Icon = /*#__PURE__*/ pathIcon(mdiEarth);
export const eye: Icon = /*#__PURE__*/ pathIcon(mdiEye);
export const clock: Icon = /*#__PURE__*/ pathIcon(mdiClock);
export const hourglass: Icon = /*#__PURE__*/ pathIcon(mdiTimerSand);
export const heart: Icon = /*#__PURE__*/ pathIcon(mdiHeart);
export const star: Icon = /*#__PURE__*/ pathIcon(mdiStar);
export const coin: Icon = /*#__PURE__*/ pathIcon(
  'M12 2a10 10 0 0 0 0 20a10 10 0 0 0 0-20Zm0 2.4a7.6 7.6 0 0 1 0 15.2a7.6 7.6 0 0 1 0-15.2Zm0 1.4a6.2 6.2 0 0 0 0 12.4a6.2 6.2 0 0 0 0-12.4Zm0 2.4l2.6 3.8l-2.6 3.8l-2.6-3.8Z',
);
export const gem: Icon = /*#__PURE__*/ pathIcon(mdiDiamondStone);
export const crown: Icon = /*#__PURE__*/ pathIcon(mdiCrown);
export const trophy: Icon = /*#__PURE__*/ pathIcon(mdiTrophy);
export const medal: Icon = /*#__PURE__*/ pathIcon(mdiMedal);
export const gift: Icon = /*#__PURE__*/ pathIcon(mdiGift);
export const cart: Icon = /*#__PURE__*/ pathIcon(mdiCart);
export const lock: Icon = /*#__PURE__*/ pathIcon(mdiLock);
export const unlock: Icon = /*#__PURE__*/ pathIcon(mdiLockOpenVariant);
export const key: Icon = /*#__PURE__*/ pathIcon(mdiKeyVariant);
export const bag: Icon = /*#__PURE__*/ pathIcon(mdiBagPersonal);
export const chest: Icon = /*#__PURE__*/ pathIcon(mdiTreasureChest);
export const map: Icon = /*#__PURE__*/ pathIcon(mdiMap);
export const compass: Icon = /*#__PURE__*/ pathIcon(mdiCompass);
export const pin: Icon = /*#__PURE__*/ pathIcon(mdiMapMarker);
export const flag: Icon = /*#__PURE__*/ pathIcon(mdiFlagVariant);
export const book: Icon = /*#__PURE__*/ pathIcon(mdiBookOpenVariant);
export const scroll: Icon = /*#__PURE__*/ pathIcon(mdiScriptText);
export const sword: Icon = /*#__PURE__*/ pathIcon(mdiSword);
export const swords: Icon = /*#__PURE__*/ pathIcon(mdiSwordCross);
export const shield: Icon = /*#__PURE__*/ pathIcon(mdiShield);
export const bow: Icon = /*#__PURE__*/ pathIcon(mdiBowArrow);
export const axe: Icon = /*#__PURE__*/ pathIcon(mdiAxeBattle);
export const wand: Icon = /*#__PURE__*/ pathIcon(mdiMagicStaff);
export const hammer: Icon = /*#__PURE__*/ pathIcon(mdiHammer);
export const potion: Icon = /*#__PURE__*/ pathIcon(mdiFlaskRoundBottom);
export const food: Icon = /*#__PURE__*/ pathIcon(mdiFoodDrumstick);
export const bomb: Icon = /*#__PURE__*/ pathIcon(mdiBomb);
export const skull: Icon = /*#__PURE__*/ pathIcon(mdiSkull);
export const fire: Icon = /*#__PURE__*/ pathIcon(mdiFire);
export const bolt: Icon = /*#__PURE__*/ pathIcon(mdiLightningBolt);
export const drop: Icon = /*#__PURE__*/ pathIcon(mdiWater);
export const snowflake: Icon = /*#__PURE__*/ pathIcon(mdiSnowflake);
export const leaf: Icon = /*#__PURE__*/ pathIcon(mdiLeaf);
export const target: Icon = /*#__PURE__*/ pathIcon(mdiTarget);
export const dice: Icon = /*#__PURE__*/ pathIcon(mdiDice5);
