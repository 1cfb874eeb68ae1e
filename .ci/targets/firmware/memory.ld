/* QEMU's mps2-an386. It starts with zeroed RAM, and the image has no other initial data. */
MEMORY {
    FLASH : ORIGIN = 0, LENGTH = 4M
    RAM : ORIGIN = 0x20000000, LENGTH = 4M
}

ENTRY(reset)

SECTIONS {
    .text : {
        /* The first stack pointer, then the handlers of reset, NMI and faults. */
        LONG(ORIGIN(RAM) + LENGTH(RAM)) LONG(reset) LONG(fail) LONG(fail)
        *(.text .text.* .rodata .rodata.*)
        FLASH_END = .;
    } > FLASH
    .data : { *(.data .data.*) } > RAM
    .bss (NOLOAD) : { *(.bss .bss.*) } > RAM
    /DISCARD/ : { *(.ARM.exidx .ARM.exidx.*) }
}

ASSERT(SIZEOF(.data) == 0, "nothing copies initial data to RAM")
